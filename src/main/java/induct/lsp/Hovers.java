package induct.lsp;

import induct.refute.Counterexample;
import induct.report.model.Failure;
import induct.report.model.Involvement;
import induct.report.model.StateRow;
import induct.report.model.Wording;
import induct.report.terminal.TerminalFailure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Counterexamples as the editor shows them on hover. */
final class Hovers {
  private static final int MOST_FAILURES = 3;
  private static final int MOST_ROWS = 24;

  /** The widest value that stays in one cell, beside another and alone. */
  private static final int COLUMN = 36;

  private static final int LINE = 60;

  private Hovers() {}

  static MarkupContent of(List<Failure> failures, boolean markdown) {
    List<String> parts = new ArrayList<>();
    failures.stream()
        .limit(MOST_FAILURES)
        .forEach(each -> parts.add(markdown ? markdown(each) : TerminalFailure.plain(each)));
    if (failures.size() > MOST_FAILURES) {
      parts.add("The report has " + (failures.size() - MOST_FAILURES) + " more.");
    }
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n---\n\n", parts))
        : new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", parts));
  }

  private static String markdown(Failure failure) {
    Counterexample counterexample = failure.counterexample();
    List<String> blocks = new ArrayList<>(List.of("**" + Markdown.prose(failure.title()) + "**"));
    counterexample
        .unspecified()
        .forEach(
            open ->
                blocks.add(
                    Markdown.code(open.span().label())
                        + ": "
                        + Markdown.prose(Failure.consequence(open))));
    List<String> given = new ArrayList<>();
    if (!failure.instance().isEmpty()) {
      given.add("with " + Markdown.code(failure.instance()));
    }
    if (!counterexample.falseFor().isEmpty()) {
      given.add("false for " + Markdown.code(Wording.bindings(counterexample.falseFor())));
    }
    blocks.add(String.join(", ", given));
    blocks.add(table(telling(failure), failure.isStep()));
    List<StateRow> mapped = failure.abstractRows(COLUMN, LINE);
    if (!mapped.isEmpty()) {
      blocks.add("which maps to the abstract " + (failure.isStep() ? "step" : "state"));
      blocks.add(table(mapped, failure.isStep()));
    }
    failure
        .nearest()
        .ifPresent(
            nearest ->
                blocks.add(
                    Markdown.prose(failure.lead(nearest))
                        + ": "
                        + Markdown.code(nearest.conjunct().label())));
    failure
        .diagnosis()
        .ifPresent(found -> blocks.add("Candidate lemma: " + Markdown.code(found.lemma())));
    blocks.removeIf(String::isEmpty);
    return String.join("\n\n", blocks);
  }

  /** If the rows are too many, those that have most to do with the failure come first. */
  private static List<StateRow> telling(Failure failure) {
    List<StateRow> rows = failure.rows(COLUMN, LINE);
    return rows.size() <= MOST_ROWS
        ? rows
        : rows.stream().sorted(Comparator.comparing(new Involvement(failure)::of)).toList();
  }

  private static String table(List<StateRow> rows, boolean step) {
    String table =
        Markdown.table(
            step
                ? List.of("variable", "before", "after, if changed")
                : List.of("variable", "value"),
            rows.stream()
                .limit(MOST_ROWS)
                .map(
                    row ->
                        step
                            ? List.of(row.name(), row.before(), row.after().orElse(""))
                            : List.of(row.name(), row.before()))
                .toList());
    int left = rows.size() - MOST_ROWS;
    return left > 0 ? table + "\n\nThe report has " + Wording.count(left, "more row") + "." : table;
  }
}
