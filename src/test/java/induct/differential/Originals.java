package induct.differential;

import com.google.common.base.Splitter;
import induct.spec.InputException;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The claims to mutate, read from folders of modules and from manifests. */
final class Originals {
  final List<Mutator> mutators = new ArrayList<>();

  /** The modules that yield nothing to mutate, each with the reason. */
  final List<String> skipped = new ArrayList<>();

  private final Request request;

  Originals(List<Path> includes) {
    this.request = Request.DEFAULT.withIncludes(includes);
  }

  /** A module, a folder with modules at any depth, or a manifest. */
  void add(Path place) throws IOException {
    if (Files.isDirectory(place) || isModule(place)) {
      try (Stream<Path> files = Files.walk(place)) {
        files.filter(Originals::isModule).sorted().forEach(module -> read(module, request));
      }
    } else {
      addManifest(place);
    }
  }

  private static boolean isModule(Path file) {
    return file.toString().endsWith(".tla") && Files.isRegularFile(file);
  }

  /** Tab-separated, under a line that names the columns file, spec, inv and implies. */
  private void addManifest(Path manifest) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(manifest).stream()
            .filter(line -> !line.isBlank())
            .map(Splitter.on('\t')::splitToList)
            .toList();
    if (rows.isEmpty() || !rows.get(0).contains("file")) {
      throw new IOException(manifest + " has no column with the name file");
    }
    Splitter commas = Splitter.on(',').omitEmptyStrings();
    for (List<String> row : rows.subList(1, rows.size())) {
      UnaryOperator<String> cell =
          column -> {
            int index = rows.get(0).indexOf(column);
            return index >= 0 && index < row.size() ? row.get(index) : "";
          };
      read(
          manifest.resolveSibling(cell.apply("file")),
          withBehaviour(cell.apply("spec"))
              .withInvariants(commas.splitToList(cell.apply("inv")))
              .withImplied(commas.splitToList(cell.apply("implies"))));
    }
  }

  /** A formula's name, or {@code Init+Next}, or nothing. */
  private Request withBehaviour(String spec) {
    List<String> names = Splitter.on('+').omitEmptyStrings().splitToList(spec);
    return switch (names.size()) {
      case 0 -> request;
      case 1 -> request.withSpec(spec);
      default -> request.withInitAndNext(names.get(0), names.get(1));
    };
  }

  private void read(Path module, Request wanted) {
    try {
      Input input = Frontend.read(module, wanted);
      List<Mutator> found =
          input.claims().stream()
              .map(claim -> new Mutator(claim, input.sources()))
              .filter(mutator -> !mutator.edits().isEmpty())
              .toList();
      mutators.addAll(found);
      if (found.isEmpty()) {
        skipped.add(module + (input.claims().isEmpty() ? ": no goal" : ": nothing to edit"));
      }
    } catch (InputException e) {
      skipped.add(module + ": " + e.getMessage());
    }
  }
}
