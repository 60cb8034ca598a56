package induct.report;

import induct.spec.Claim;
import induct.spec.Obligation;
import induct.spec.Span;
import induct.verify.Outcome;
import induct.verify.Result;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * JUnit XML: a suite for each claim and a case for each obligation. A refutation is a failure; an
 * open obligation and a vacuous claim are errors, so that CI is green only for a proof.
 */
public final class JunitReport {
  private JunitReport() {}

  public static String render(List<Checked> all) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"induct\"").append(counts(all)).append(">\n");
    all.forEach(checked -> suite(xml, checked));
    return xml.append("</testsuites>\n").toString();
  }

  private static void suite(StringBuilder xml, Checked checked) {
    Claim claim = checked.claim();
    xml.append("  <testsuite")
        .append(attribute("name", claim.module() + ": " + Wording.goal(claim)));
    xml.append(counts(List.of(checked))).append(">\n");
    checked
        .verification()
        .vacuity()
        .ifPresent(
            cause -> {
              open(xml, claim, "the specification has a behaviour", claim.init().span());
              xml.append(">\n").append(problem("error", "vacuous", cause, cause));
            });
    checked.verification().results().forEach(result -> testCase(xml, checked, result));
    xml.append("  </testsuite>\n");
  }

  private static void testCase(StringBuilder xml, Checked checked, Result result) {
    Obligation obligation = result.obligation();
    Optional<Failure> failure = Failure.of(checked, result);
    Span place = failure.map(Failure::place).orElse(obligation.conjunct().span());
    open(xml, checked.claim(), new ObligationText(checked.claim(), obligation).statement(), place);
    xml.append(attribute("time", Json.seconds(result.time())));
    if (failure.isPresent()) {

      xml.append(">\n")
          .append(
              problem(
                  "failure",
                  "refuted",
                  failure.get().title(),
                  TerminalFailure.plain(failure.get())));
    } else if (result.outcome() instanceof Outcome.Unknown unknown) {
      String details = String.join("\n", unknown.details());
      xml.append(">\n").append(problem("error", "unknown", unknown.reason(), details));
    } else {
      xml.append("/>\n");
    }
  }

  private static void open(StringBuilder xml, Claim claim, String name, Span place) {
    xml.append("    <testcase").append(attribute("classname", claim.module()));
    xml.append(attribute("name", name));
    if (place.line() > 0) {
      xml.append(attribute("file", place.source().path()));
      xml.append(attribute("line", Integer.toString(place.line())));
    }
  }

  private static String problem(String element, String type, String message, String text) {
    return "      <%s%s%s>%s</%s>\n    </testcase>\n"
        .formatted(
            element,
            attribute("type", type),
            attribute("message", message),
            Text.markup(text),
            element);
  }

  private static String counts(List<Checked> all) {
    int tests = 0;
    int failures = 0;
    int errors = 0;
    Duration time = Duration.ZERO;
    for (Checked checked : all) {
      Tally tally = Tally.of(checked);
      int vacuous = checked.verification().vacuity().isPresent() ? 1 : 0;
      tests += tally.total() - tally.skipped() + vacuous;
      failures += tally.refuted();
      errors += tally.unknown() + vacuous;
      time = time.plus(checked.times().total());
    }
    return attribute("tests", Integer.toString(tests))
        + attribute("failures", Integer.toString(failures))
        + attribute("errors", Integer.toString(errors))
        + attribute("time", Json.seconds(time));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + Text.markup(value) + "\"";
  }
}
