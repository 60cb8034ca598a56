package induct.report.terminal;

import induct.report.Checked;
import induct.report.model.Grid;
import induct.report.model.Status;
import induct.report.model.Wording;
import induct.spec.Conjunct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows and columns of the matrix as a terminal shows them, with what passes folded together.
 */
record MatrixLines(
    List<String> columns, List<Line> invariant, List<Line> properties, List<Line> implied) {
  private static final int MAX_LABEL = 30;

  /** A row, or several that pass. */
  record Line(String label, int conjuncts, List<Status> cells, boolean conditional) {
    boolean isOpen() {
      return cells.stream().anyMatch(Status::isOpen);
    }
  }

  /** Rows with the same key share a line. */
  private record Key(String name, boolean folded, boolean conditional) {}

  /** Only the passing parts of one definition share a line. */
  static MatrixLines of(Checked checked) {
    Grid grid = new Grid(checked);
    Set<String> nested = Wording.nestedGroups(checked);
    return new MatrixLines(
        grid.columns(),
        fold(grid.invariant(), nested),
        grid.properties().stream()
            .map(row -> new Line(clip(row.name()), 1, row.statuses(), row.conditional()))
            .toList(),
        fold(grid.implied(), nested));
  }

  /** The lines that have a cell in each column. */
  List<Line> wide() {
    return Stream.concat(invariant.stream(), properties.stream()).toList();
  }

  /** The rows with nothing open share one line, or two if only some of them are established. */
  MatrixLines openRows() {
    return new MatrixLines(
        columns,
        openRows(invariant, "conjuncts"),
        openRows(properties, "properties"),
        openRows(implied, "conjuncts"));
  }

  private static List<Line> openRows(List<Line> all, String noun) {
    List<Line> lines = new ArrayList<>(all.stream().filter(Line::isOpen).toList());
    for (boolean conditional : List.of(false, true)) {
      List<Line> rest =
          all.stream().filter(line -> !line.isOpen() && line.conditional() == conditional).toList();
      if (rest.size() < 2) {
        lines.addAll(rest);
        continue;
      }
      int count = rest.stream().mapToInt(Line::conjuncts).sum();
      List<Status> cells =
          IntStream.range(0, rest.get(0).cells().size())
              .mapToObj(i -> joint(rest.stream().map(line -> line.cells().get(i))))
              .toList();
      String label =
          rest.size() == all.size() ? "all " + count + " " + noun : count + " other " + noun;
      lines.add(new Line(label, count, cells, conditional));
    }
    return lines;
  }

  /** The actions with nothing open share the last column. */
  MatrixLines openColumns() {
    List<Integer> kept = new ArrayList<>();
    List<Integer> rest = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int column = i;
      boolean open = wide().stream().anyMatch(line -> line.cells().get(column).isOpen());
      (i == 0 || open ? kept : rest).add(i);
    }
    if (rest.size() < 2) {
      return this;
    }
    List<String> names = new ArrayList<>(kept.stream().map(columns::get).toList());
    names.add(kept.size() == 1 ? "all " + rest.size() + " actions" : rest.size() + " others");
    UnaryOperator<Line> narrowed =
        line -> {
          List<Status> cells = new ArrayList<>(kept.stream().map(line.cells()::get).toList());
          cells.add(joint(rest.stream().map(line.cells()::get)));
          return new Line(line.label(), line.conjuncts(), cells, line.conditional());
        };
    return new MatrixLines(
        names,
        invariant.stream().map(narrowed).toList(),
        properties.stream().map(narrowed).toList(),
        implied);
  }

  /** One status for cells of which none is open. */
  private static Status joint(Stream<Status> cells) {
    Set<Status> all = cells.collect(Collectors.toSet());
    return Stream.of(Status.SKIPPED, Status.PROVED)
        .filter(all::contains)
        .findFirst()
        .orElse(Status.ABSENT);
  }

  private static List<Line> fold(List<Grid.Row> rows, Set<String> nested) {
    Map<Key, List<Grid.Row>> folded = new LinkedHashMap<>();
    Map<String, Integer> sizes = new HashMap<>();
    for (Grid.Row row : rows) {
      Conjunct conjunct = row.conjunct();
      String name = row.passes() ? conjunct.group() : conjunct.name();
      folded
          .computeIfAbsent(new Key(name, row.passes(), row.conditional()), key -> new ArrayList<>())
          .add(row);
      sizes.merge(conjunct.group(), 1, Integer::sum);
    }
    List<Line> lines = new ArrayList<>();
    folded.forEach(
        (key, members) -> {
          Grid.Row first = members.get(0);
          boolean whole =
              members.size() == sizes.getOrDefault(key.name(), 0) && !nested.contains(key.name());
          String count = whole ? "all " + members.size() : members.size() + " parts";
          String label =
              members.size() == 1
                  ? clip(first.conjunct().name())
                  : clip(key.name()) + " (" + count + ")";
          List<Status> cells = first.cells().stream().map(Grid.Cell::status).toList();
          lines.add(new Line(label, members.size(), cells, key.conditional()));
        });
    return lines;
  }

  /**
   * Shortens a long name in the middle, because its end, such as {@code !3}, identifies the part.
   */
  private static String clip(String name) {
    return name.length() <= MAX_LABEL
        ? name
        : name.substring(0, MAX_LABEL - 11) + "..." + name.substring(name.length() - 8);
  }
}
