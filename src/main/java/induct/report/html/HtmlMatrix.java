package induct.report.html;

import com.google.common.collect.Iterables;
import induct.report.Checked;
import induct.report.model.Failure;
import induct.report.model.Grid;
import induct.report.model.Implementations;
import induct.report.model.ObligationText;
import induct.report.model.Status;
import induct.report.model.Tally;
import induct.report.model.Wording;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.verify.Outcome;
import induct.verify.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The matrix of the page, and the panel beside it. A cell that did not pass has its own section of
 * the panel. The script puts the others together from one template for each row and column, which
 * keeps a large page small.
 */
final class HtmlMatrix {
  /** The letters that fit across the table before its headings are rotated. */
  private static final int LEVEL_HEADINGS = 48;

  /** How a cell shows its status, and what the legend calls it. */
  private record Look(String symbol, String meaning) {}

  private final Html html;
  private final Checked checked;
  private final Grid grid;
  private final String id;
  private final Map<Obligation, Integer> indices = new HashMap<>();
  private final Map<Conjunct, Integer> rows = new HashMap<>();

  private HtmlMatrix(Html html, Checked checked, String id) {
    this.html = html;
    this.checked = checked;
    this.grid = new Grid(checked);
    this.id = id;
    checked.matrix().obligations().forEach(obligation -> indices.put(obligation, indices.size()));
    checked.conjuncts().forEach(conjunct -> rows.put(conjunct, rows.size()));
  }

  static void write(Html html, Checked checked, String id) {
    HtmlMatrix matrix = new HtmlMatrix(html, checked, id);
    html.leaf("h2", "Obligations");
    matrix.legend();
    html.open("div", "class", "work").open("div", "class", "scroll");
    matrix.table();
    html.close()
        .open("div", "class", "panel", "role", "region")
        .with("aria-label", "The chosen obligation");
    matrix.panel();
    html.close().close();
    matrix.templates();
  }

  private void legend() {
    html.open("p", "class", "legend");
    for (Status status : Status.values()) {
      boolean skips = Tally.of(checked).skipped() > 0 || checked.claim().lemma().isPresent();
      if (status != Status.ABSENT && (status != Status.SKIPPED || skips)) {
        html.open("span").leaf("b", look(status).symbol(), "class", Wording.word(status));
        html.text(" " + look(status).meaning()).close();
      }
    }
    html.leaf(
        "span", "Click a cell, or use the arrow keys; N goes to the next one that did not pass.");
    html.close();
    if (Stream.concat(grid.invariant().stream(), grid.implied().stream())
            .anyMatch(Grid.Row::conditional)
        || grid.properties().stream().anyMatch(Grid.PropertyCells::conditional)) {
      html.leaf("p", "* " + Wording.CONDITIONAL + ".", "class", "legend");
    }
  }

  private void table() {
    List<String> columns = grid.columns();
    boolean upright = columns.stream().mapToInt(name -> name.length() + 1).sum() > LEVEL_HEADINGS;
    html.open("table", "class", upright ? "matrix upright" : "matrix")
        .with("aria-label", "Conjuncts against actions");
    html.open("thead").open("tr").leaf("td", "");
    columns.forEach(
        name -> html.open("th", "scope", "col").leaf("span", name, "title", name).close());
    html.close().close().open("tbody");
    grid.invariant().forEach(this::row);
    grid.properties().forEach(row -> row(row.name(), row.conditional(), row.cells()));
    if (!grid.implied().isEmpty()) {
      html.open("tr", "class", "divider");
      html.leaf("th", "implied by the invariant", "colspan", Integer.toString(columns.size() + 1));
      html.close();
      grid.implied().forEach(this::row);
    }
    html.close().close();
  }

  private void row(Grid.Row row) {
    row(row.conjunct().name(), row.conditional(), row.cells().stream().map(Optional::of).toList());
  }

  private void row(String name, boolean conditional, List<Optional<Grid.Cell>> cells) {
    Conjunct last =
        cells.stream()
            .flatMap(Optional::stream)
            .reduce((first, second) -> second)
            .orElseThrow()
            .text()
            .obligation()
            .conjunct();
    html.open("tr", "data-row", id + "-row" + rows.get(last));
    html.leaf("th", conditional ? name + " *" : name, "scope", "row", "title", name);
    for (int i = 0; i < cells.size(); i++) {
      int column = i;
      html.open("td");
      cells.get(i).ifPresent(cell -> button(cell, column));
      html.close();
    }
    html.trusted("\n").close();
  }

  /** No template gives the sequent of a property, so its cells all have sections of their own. */
  private void button(Grid.Cell cell, int column) {
    boolean implied = cell.text().premise().isEmpty();
    html.open("button", "class", Wording.word(cell.status()))
        .with("aria-label", cell.text().statement() + ": " + look(cell.status()).meaning())
        .with("data-column", id + "-column" + (implied ? "" : column))
        .with("data-section", hasSection(cell) ? section(cell) : "")
        .with("data-note", note(cell));
    html.text(look(cell.status()).symbol()).close();
  }

  private static boolean hasSection(Grid.Cell cell) {
    return cell.status().isOpen() || cell.text().obligation().property().isPresent();
  }

  private String note(Grid.Cell cell) {
    return cell.result().map(this::note).orElse("Not checked in this run.");
  }

  private String note(Result result) {
    if (!(result.outcome() instanceof Outcome.Proved proof)) {
      return "";
    }
    String method =
        switch (proof.method()) {
          case SIMPLIFICATION -> "Holds by simplification.";
          case SOLVER -> "Z3 proved it in " + Wording.millis(result.time()) + ".";
          case CACHE -> "Its proof was in the cache.";
        };
    boolean cores = checked.explanation().isPresent() && !proof.support().isEmpty();
    return method
        + Implementations.implemented(result)
            .map(
                names ->
                    " Between states of the invariant, it " + Implementations.words(names) + ".")
            .orElse("")
        + (proof.recheck() == Outcome.Recheck.CONFIRMED ? " cvc5 confirmed it." : "")
        + (cores
            ? " The proof uses " + String.join(", ", Wording.conjunctNames(proof.support())) + "."
            : "");
  }

  private void panel() {
    html.leaf(
        "section", "Choose a cell to see its obligation and its source.", "class", "composed");
    for (Obligation obligation : checked.matrix().obligations()) {
      Grid.Cell cell = grid.cell(obligation);
      if (hasSection(cell)) {
        html.open("section", "id", section(cell));
        cell.result()
            .flatMap(result -> Failure.of(checked, result))
            .ifPresent(failure -> HtmlDetails.failure(html, failure));
        if (cell.result().map(Result::outcome).orElse(null) instanceof Outcome.Unknown unknown) {
          HtmlDetails.unknown(html, cell.text(), unknown);
        } else if (!cell.status().isOpen()) {
          HtmlDetails.plain(html, cell.text(), note(cell));
        }
        html.close();
      }
    }
  }

  private void templates() {

    for (Grid.Row row : Iterables.concat(grid.invariant(), grid.implied())) {
      Conjunct conjunct = row.conjunct();
      html.open("template", "id", id + "-row" + rows.get(conjunct), "data-name", conjunct.name());
      if (row.conditional()) {
        html.leaf("p", conjunct.name() + " is " + Wording.CONDITIONAL + ".", "class", "warning");
      }
      HtmlDetails.source(html, conjunct.name(), conjunct.span(), false);
      html.close();
    }
    if (!grid.invariant().isEmpty()) {
      List<Grid.Cell> cells = grid.invariant().get(0).cells();
      for (int i = 0; i < cells.size(); i++) {
        column(cells.get(i).text(), id + "-column" + i);
      }
    }
    if (!grid.implied().isEmpty()) {
      column(grid.implied().get(0).cells().get(0).text(), id + "-column");
    }
  }

  private void column(ObligationText sample, String template) {
    html.open("template", "id", template, "data-prime", sample.action().isPresent() ? "'" : "")
        .with("data-assume", "ASSUME " + sample.hypotheses());
    HtmlDetails.premise(html, sample);
    html.close();
  }

  private String section(Grid.Cell cell) {
    return id + "-obligation" + indices.get(cell.text().obligation());
  }

  private static Look look(Status status) {
    return switch (status) {
      case PROVED -> new Look("✓", "passes");
      case REFUTED -> new Look("✗", "fails");
      case UNKNOWN -> new Look("?", "unknown");
      case SKIPPED -> new Look("–", "not checked");
      case ABSENT -> new Look("", "");
    };
  }
}
