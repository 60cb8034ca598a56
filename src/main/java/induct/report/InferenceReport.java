package induct.report;

import induct.infer.Inference;
import induct.report.html.HtmlPage;
import induct.report.json.InferenceJson;
import induct.report.json.Json;
import induct.report.model.InferenceText;
import induct.report.terminal.TerminalInference;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The reports of {@code induct infer}. Each takes the time that the run took. */
public final class InferenceReport {
  private InferenceReport() {}

  public static String terminal(Inference inference, Duration time, Style style) {
    return TerminalInference.render(inference, time, style);
  }

  public static String json(Inference inference, Duration time) {
    return Json.write(InferenceJson.of(inference, time));
  }

  public static String html(Inference inference, Duration time) {
    return HtmlPage.render(inference, time);
  }

  /** The trace, or the counterexamples at which the search is stuck, by the name of each file. */
  public static Map<String, String> itf(Inference inference, Duration time) {
    return ItfReport.files(List.of(InferenceText.attempt(inference, time)));
  }
}
