package induct.tla.parse;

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

  /** The lines of the module, with a fresh translation. */
  List<String> translate(List<String> withTabs, int tab) {
    // The translator expands the tabs in strings too.
    List<String> module = withTabs.stream().map(line -> Tabs.expanded(line, tab)).toList();
    Keyword keyword = keyword(module);
    Span place = text.span(keyword.line(), keyword.column(), keyword.line(), keyword.column());
    StringAliases strings =
        new StringAliases(AsciiLine.of(module, keyword.line(), keyword.column(), tab));
    List<AsciiLine> ascii =
        aligned(strings.disguised(), keyword.line(), Markers.nextBegin(module, keyword.line()));
    String input = AsciiLine.join(ascii);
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
          return strings.restored(translator.getOutput()).lines().toList();
        }
        throw translator.getErrors().stream()
            .findFirst()
            .map(error -> failure(error, ascii, place))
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

  /** The translator takes the first that is not between the markers, even if it is in prose. */
  private Keyword keyword(List<String> module) {
    Markers markers = Markers.of(module);
    for (int i = 0; i < module.size(); i++) {
      String line = module.get(i);
      int index = line.indexOf(line.contains("--algorithm") ? "--algorithm" : "--fair");
      if (index >= 0 && !markers.enclose(i)) {
        return new Keyword(i + 1, line.codePointCount(0, index) + 1);
      }
    }
    throw failure(start, "it stands between the markers of its translation");
  }

  /** The translator takes the grouping of bullets from their columns, up to the marker, if any. */
  private static List<AsciiLine> aligned(List<AsciiLine> respelt, int firstLine, int marker) {
    List<AsciiLine> ascii = new ArrayList<>(respelt);
    List<AsciiLine> algorithm = ascii.subList(firstLine - 1, marker < 0 ? ascii.size() : marker);
    Collections.copy(algorithm, BulletAlignment.restore(algorithm));
    return ascii;
  }

  private InputException failure(pcal.Translator.Error error, List<AsciiLine> ascii, Span keyword) {
    String message =
        error.toString().replaceAll("\\s+", " ").replace("Unrecoverable error: -- ", "").strip();
    Matcher at = Pattern.compile(" ?(?:at )?line (\\d+), column (\\d+)").matcher(message);
    if (!at.find()) {
      return failure(keyword, message);
    }
    int line = Integer.parseInt(at.group(1));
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
