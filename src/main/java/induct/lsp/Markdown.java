package induct.lsp;

import induct.report.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes Markdown in which text from a specification stays text. */
final class Markdown {
  private static final Pattern SPECIAL =
      Pattern.compile("[\\\\`*_\\[\\]<>|~&#$]|(?<=:)/|(?<=www)\\.|@");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  static String prose(String text) {
    return SPECIAL.matcher(oneLine(text)).replaceAll("\\\\$0");
  }

  static String code(String text) {
    String line = oneLine(text);
    int longest =
        BACKTICKS.matcher(line).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(longest + 1);
    return longest == 0 ? fence + line + fence : fence + " " + line + " " + fence;
  }

  /** VS Code shows a message as plain text, except for what looks like a link. */
  static String withoutLinks(String message) {
    return message.replace("](", "] (");
  }

  /** Each cell is code. The columns are padded, for editors that show Markdown as it is. */
  static String table(List<String> headings, List<List<String>> rows) {
    List<List<String>> lines = new ArrayList<>(List.of(headings));
    rows.forEach(
        row ->
            lines.add(
                row.stream()
                    .map(cell -> cell.isEmpty() ? "" : code(cell).replace("|", "\\|"))
                    .toList()));
    List<Integer> widths =
        IntStream.range(0, headings.size())
            .mapToObj(column -> Text.widest(lines, line -> line.get(column)))
            .toList();
    lines.add(1, widths.stream().map("-"::repeat).toList());
    StringJoiner table = new StringJoiner("\n");
    for (List<String> line : lines) {
      StringJoiner cells = new StringJoiner(" | ", "| ", " |");
      for (int column = 0; column < line.size(); column++) {
        String cell = line.get(column);
        cells.add(cell + " ".repeat(widths.get(column) - Text.width(cell)));
      }
      table.add(cells.toString());
    }
    return table.toString();
  }

  private static String oneLine(String text) {
    return Text.visible(text.strip().replaceAll("\\s*\n\\s*", " "));
  }
}
