package induct.bench;

import static induct.command.Misuse.misuse;

import com.google.common.base.Splitter;
import induct.bench.Case.Command;
import induct.bench.Case.Expected;
import induct.bench.Case.Location;
import induct.bench.Case.Origin;
import induct.report.model.Wording;
import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.parse.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads lists of cases, in the format that benchmarks/README.md describes. */
final class CaseList {
  private enum Column {
    ID,
    ORIGIN,
    COMMIT,
    PATH,
    COMMAND,
    FLAGS,
    LIBRARIES,
    EXPECTED
  }

  private static final List<String> HEADER = Stream.of(Column.values()).map(Wording::word).toList();
  private static final String COLUMNS =
      "The columns are " + String.join(", ", HEADER) + ", with one tab between them.";
  private static final Pattern ORIGIN = Pattern.compile("\\w[\\w-]*/\\.?\\w[\\w.-]*");
  private static final Pattern COMMIT = Pattern.compile("[0-9a-f]{7,40}");
  private static final Pattern LIBRARY = Pattern.compile("(.*)@(.*):(.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|[^ '])++");

  private final Map<String, Case> cases = new LinkedHashMap<>();
  private final Map<String, Origin> origins = new HashMap<>();

  private CaseList() {}

  /**
   * The cases of all the lists, in order. No two have the same id, and each origin has one commit.
   *
   * @throws InputException at the first mistake
   */
  static List<Case> read(List<Path> files) {
    CaseList list = new CaseList();
    files.forEach(file -> list.add(TextFiles.read(file)));
    return List.copyOf(list.cases.values());
  }

  private void add(Source source) {
    List<Row> rows = new ArrayList<>();
    for (int line = 1; line <= source.lines().size(); line++) {
      String text = source.line(line);
      if (!text.isBlank() && !text.startsWith("#")) {
        rows.add(new Row(source, line, Splitter.on('\t').splitToList(text)));
      }
    }
    if (!rows.isEmpty() && !rows.get(0).cells().equals(HEADER)) {
      throw rows.get(0).mistake("a list starts with the names of its columns", COLUMNS);
    } else if (rows.size() < 2) {
      throw misuse(source.path() + " has no cases", "Write a header, then a line for each case.");
    }
    rows.subList(1, rows.size()).forEach(this::add);
  }

  private void add(Row row) {
    if (row.cells().size() != HEADER.size()) {
      throw row.mistake(
          "this line has " + Wording.count(row.cells().size(), "column") + ", not " + HEADER.size(),
          COLUMNS);
    }
    String id = row.cell(Column.ID);
    if (id.isEmpty() || cases.containsKey(id)) {
      throw row.mistake(
          id.isEmpty() ? "this case has no id" : "an earlier case has the id " + id,
          "Give each case an id of its own.");
    }
    Origin origin = origin(row, row.cell(Column.ORIGIN), row.cell(Column.COMMIT));
    Command command = row.choice(Column.COMMAND, Command.values());
    Expected expected = row.choice(Column.EXPECTED, Expected.values());
    if (expected == (command == Command.CHECK ? Expected.TYPED : Expected.SETTLED)) {
      throw row.mistake(
          Wording.word(command) + " cannot end as " + Wording.word(expected),
          "Only check can be settled, and only infer can be typed.");
    }
    Location module = location(row, origin, row.cell(Column.PATH));
    List<Location> libraries =
        row.words(Column.LIBRARIES).stream().map(word -> library(row, origin, word)).toList();
    cases.put(id, new Case(id, module, command, row.words(Column.FLAGS), libraries, expected));
  }

  private Location library(Row row, Origin own, String text) {
    Matcher parts = LIBRARY.matcher(text);
    if (parts.matches()) {
      return location(row, origin(row, parts.group(1), parts.group(2)), parts.group(3));
    } else if (text.contains("@") || text.contains(":")) {
      throw row.mistake(
          "'" + text + "' is not a library",
          "Write owner/repository@commit:folder, or only a folder of the case's own repository.");
    }
    return location(row, own, text);
  }

  private Origin origin(Row row, String name, String commit) {
    if (!ORIGIN.matcher(name).matches()) {
      throw row.mistake("'" + name + "' is not an origin", "Write owner/repository.");
    } else if (!COMMIT.matcher(commit).matches()) {
      throw row.mistake("'" + commit + "' is not a commit", "Write 7 to 40 digits of its hash.");
    }
    Origin first = origins.computeIfAbsent(name, unseen -> new Origin(name, commit));
    if (!first.commit().startsWith(commit) && !commit.startsWith(first.commit())) {
      throw row.mistake(
          name + " is already listed at " + first.commit(),
          "An origin has one checkout, so run its other commits from lists of their own.");
    }
    return first;
  }

  private static Location location(Row row, Origin origin, String path) {
    List<String> parts = Splitter.on('/').splitToList(path);
    if (parts.get(0).isEmpty() || parts.contains("..") || path.matches(".*[\\\\:\\p{Cntrl}].*")) {
      throw row.mistake(
          "'" + path + "' is not a path inside the repository",
          "Write it from the repository's root, with / between folders and without '..'.");
    }
    return new Location(origin, path);
  }

  private record Row(Source source, int line, List<String> cells) {
    String cell(Column column) {
      return cells.get(HEADER.indexOf(Wording.word(column))).strip();
    }

    /** The cell, split at the spaces that are outside single quotes. */
    List<String> words(Column column) {
      if (WORD.matcher(cell(column)).replaceAll("").contains("'")) {
        throw mistake("a quote in the " + Wording.word(column) + " is not closed", "Add a '.");
      }
      return WORD.matcher(cell(column)).results().map(w -> w.group().replace("'", "")).toList();
    }

    <T extends Enum<T>> T choice(Column column, T[] choices) {
      List<String> words = Stream.of(choices).map(Wording::word).toList();
      if (!words.contains(cell(column))) {
        throw mistake(
            "'" + cell(column) + "' cannot stand under " + Wording.word(column),
            "Write one of " + String.join(", ", words) + ".");
      }
      return choices[words.indexOf(cell(column))];
    }

    InputException mistake(String problem, String advice) {
      String text = source.line(line);
      Span span = new Span(source, line, 1, line, text.codePointCount(0, text.length()));
      return new InputException(Optional.of(span), problem, advice);
    }
  }
}
