package induct.report.model;

import com.google.common.collect.Maps;
import induct.report.Checked;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.spec.PropertyRow;
import induct.verify.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The results of one claim, arranged by conjunct and action. */
public final class Grid {
  /**
   * One conjunct against Init and each action, or one implied conjunct with its only obligation.
   *
   * @param conditional whether it passes everywhere and yet is not established
   */
  public record Row(Conjunct conjunct, List<Cell> cells, boolean established, boolean conditional) {
    public boolean passes() {
      return cells.stream().allMatch(cell -> cell.status() == Status.PROVED);
    }
  }

  /**
   * A property or an assertion against Init and each action. A cell is empty where it has no
   * obligation.
   */
  public record PropertyCells(String name, List<Optional<Cell>> cells, boolean conditional) {
    public List<Status> statuses() {
      return cells.stream().map(cell -> cell.map(Cell::status).orElse(Status.ABSENT)).toList();
    }
  }

  /** An obligation, with its result unless it was skipped. */
  public record Cell(ObligationText text, Optional<Result> result) {
    public Status status() {
      return result.map(known -> Status.of(known.outcome())).orElse(Status.SKIPPED);
    }
  }

  private final Checked checked;
  private final Map<Obligation, Result> results = new HashMap<>();
  private final Set<Conjunct> established;

  public Grid(Checked checked) {
    this.checked = checked;
    this.established = Set.copyOf(checked.established());
    checked.verification().results().forEach(result -> results.put(result.obligation(), result));
  }

  /** The names of the initial predicate and of the actions. */
  public List<String> columns() {
    return Stream.concat(
            Stream.of(checked.claim().init().name()),
            checked.matrix().actions().stream().map(Action::name))
        .toList();
  }

  public List<Row> invariant() {
    List<Row> rows = new ArrayList<>();
    for (Conjunct conjunct : checked.matrix().invariant()) {
      List<Cell> cells = new ArrayList<>();
      cells.add(cell(new Obligation.Initiation(conjunct)));
      for (Action action : checked.matrix().actions()) {
        cells.add(cell(new Obligation.Consecution(action, conjunct)));
      }
      rows.add(row(conjunct, cells));
    }
    return rows;
  }

  public List<Row> implied() {
    return checked.matrix().implied().stream()
        .map(conjunct -> row(conjunct, List.of(cell(new Obligation.Implication(conjunct)))))
        .toList();
  }

  public List<PropertyCells> properties() {
    List<Optional<Action>> columns = new ArrayList<>(List.of(Optional.empty()));
    checked.matrix().actions().forEach(action -> columns.add(Optional.of(action)));
    List<PropertyCells> rows = new ArrayList<>();
    for (PropertyRow row : checked.matrix().properties()) {
      Map<Optional<Action>, Obligation> byColumn =
          Maps.uniqueIndex(row.obligations(), Obligation::taken);
      boolean conditional =
          checked.verification().vacuity().isEmpty()
              && row.obligations().stream().allMatch(each -> cell(each).status() == Status.PROVED)
              && !row.obligations().stream()
                  .map(Obligation::conjunct)
                  .allMatch(established::contains);
      rows.add(
          new PropertyCells(
              row.name(),
              columns.stream()
                  .map(column -> Optional.ofNullable(byColumn.get(column)).map(this::cell))
                  .toList(),
              conditional));
    }
    return rows;
  }

  public Cell cell(Obligation obligation) {
    ObligationText text = new ObligationText(checked.claim(), obligation);
    return new Cell(text, Optional.ofNullable(results.get(obligation)));
  }

  private Row row(Conjunct conjunct, List<Cell> cells) {
    boolean holds = established.contains(conjunct);
    boolean conditional =
        !holds
            && checked.verification().vacuity().isEmpty()
            && cells.stream().allMatch(cell -> cell.status() == Status.PROVED);
    return new Row(conjunct, cells, holds, conditional);
  }
}
