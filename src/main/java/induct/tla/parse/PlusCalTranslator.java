package induct.tla.parse;

import com.google.common.collect.Lists;
import induct.spec.InputException;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcal.ParseAlgorithm;
import pcal.ValidationCallBack;
import util.ToolIO;

/** Runs the translator of the TLA+ tools in memory, and places its errors in the user's text. */
final class PlusCalTranslator {
  /** The generated lines, and after how many lines of the module they belong. */
  record Translation(int after, List<String> lines) {}

  /** Where the translator starts to read. Both count from 1, and the column is on the screen. */
  private record Keyword(int line, int column) {}

  private final ModuleText text;
  private final Span start;

  /**
   * @param start where the algorithm was found, for errors that have no better place
   */
  PlusCalTranslator(ModuleText text, Span start) {
    this.text = text;
    this.start = start;
  }

  Translation translate(List<String> withTabs, int tab) {
    // The translator expands the tabs in strings too.
    List<String> module = withTabs.stream().map(line -> Tabs.expanded(line, tab)).toList();
    Markers markers = Markers.of(module);
    Keyword keyword = keyword(module, markers);
    Span place = text.span(keyword.line(), keyword.column(), keyword.line(), keyword.column());
    StringAliases strings =
        new StringAliases(AsciiLine.of(module, keyword.line(), keyword.column(), tab));
    List<AsciiLine> ascii = aligned(strings.disguised(), keyword.line());
    if (!Markers.of(Lists.transform(ascii, AsciiLine::text)).equals(markers)) {
      throw failure(place, "a string holds BEGIN TRANSLATION or END TRANSLATION");
    }
    String input = AsciiLine.join(ascii).stripTrailing();
    // With these options the translator would write files and start TLC.
    if (input.contains("options")
        && Pattern.compile("PlusCal\\s*options\\s*\\([^)]*spec").matcher(input).find()) {
      throw failure(start, "the spec and myspec options are not supported");
    }
    int mode = ToolIO.getMode();
    try (ToolOutput ignored = ToolOutput.open()) {
      try {
        ParseAlgorithm.inGetMacro = false; // A mistake in an earlier macro leaves it set.
        pcal.Translator translator = new pcal.Translator(input, List.of("-nocfg", "Module.tla"));
        ToolIO.reset(); // Forget its complaint that there is no such file.
        if (translator.translate(new ValidationCallBack.Noop())) {
          return generated(input, markers, strings.restored(translator.getOutput()));
        }
        throw translator.getErrors().stream()
            .findFirst()
            .map(error -> failure(error, ascii, markers, place))
            .orElseGet(() -> failure(place, "the translator gave no reason"));
      } catch (InputException | VirtualMachineError e) {
        throw e;
      } catch (RuntimeException | Error e) {
        // This is how the translator ends on some malformed algorithms.
        throw failure(place, "the translator could not read it");
      } finally {
        ToolIO.reset();
        ToolIO.setMode(mode);
      }
    }
  }

  /** Its end is found by counting lines, since a generated line may pass for the closing marker. */
  private static Translation generated(String input, Markers markers, String output) {
    List<String> lines = output.lines().toList();
    int first = Markers.of(lines).begin() + 1;
    boolean addsMarkers = markers.begin() < 0;
    int others = (int) input.lines().count() - markers.enclosed() + (addsMarkers ? 2 : 0);
    return new Translation(
        addsMarkers ? first - 1 : first, lines.subList(first, first + lines.size() - others));
  }

  /** The translator takes the first that is not between the markers, even if it is in prose. */
  private Keyword keyword(List<String> module, Markers markers) {
    for (int i = 0; i < module.size(); i++) {
      String line = module.get(i);
      int index = line.indexOf(line.contains("--algorithm") ? "--algorithm" : "--fair");
      if (index >= 0 && !markers.enclose(i)) {
        return new Keyword(i + 1, line.codePointCount(0, index) + 1);
      }
    }
    throw failure(start, "it stands between the markers of its translation");
  }

  /** The translator takes the grouping of bullets from their columns. */
  private static List<AsciiLine> aligned(List<AsciiLine> respelt, int firstLine) {
    List<AsciiLine> ascii = new ArrayList<>(respelt);
    List<AsciiLine> algorithm = ascii.subList(firstLine - 1, ascii.size());
    Collections.copy(algorithm, BulletAlignment.restore(algorithm));
    return ascii;
  }

  private InputException failure(
      pcal.Translator.Error error, List<AsciiLine> ascii, Markers markers, Span keyword) {
    String message =
        error.toString().replaceAll("\\s+", " ").replace("Unrecoverable error: -- ", "").strip();
    Matcher at = Pattern.compile(" ?(?:at )?line (\\d+), column (\\d+)").matcher(message);
    if (!at.find()) {
      return failure(keyword, message);
    }
    int line = Integer.parseInt(at.group(1));
    if (line > markers.begin() + 1) {
      line += markers.enclosed(); // The translator does not count these.
    }
    int column = Integer.parseInt(at.group(2));
    if (line >= 1 && line <= ascii.size()) {
      column = ascii.get(line - 1).screenColumn(column);
    }
    return failure(
        text.span(line, column, line, column), at.replaceFirst("").replaceFirst("[\\s.:]+$", ""));
  }

  private static InputException failure(Span place, String reason) {
    return new InputException(
        Optional.of(place),
        "the PlusCal algorithm does not translate (" + reason + ")",
        "Correct the algorithm here or just before.");
  }
}
