package induct.locks;

import static com.google.common.base.Preconditions.checkState;

import induct.spec.Claim;
import induct.spec.Matrix;
import induct.tla.Frontend;
import induct.tla.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A shipped lock, and where its files are. */
record Lock(String name) {
  static final Path ENCODINGS = Path.of("encodings").toAbsolutePath();
  static final Path INVARIANTS = Path.of("invariants").toAbsolutePath();
  static final Path TEST_DATA = Path.of("src/test/resources/locks").toAbsolutePath();

  /**
   * One for each module in {@code encodings/}, so that a new lock cannot go untested. {@code
   * PublishedMCS} has no invariants of its own; see {@link RefinementsTest}.
   */
  static List<Lock> all() throws IOException {
    try (Stream<Path> files = Files.list(ENCODINGS)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.endsWith(".tla") && !file.equals("PublishedMCS.tla"))
          .sorted()
          .map(file -> new Lock(file.substring(0, file.lastIndexOf('.'))))
          .toList();
    }
  }

  Path encoding() {
    return ENCODINGS.resolve(name + ".tla");
  }

  Path invariants() {
    return INVARIANTS.resolve(name + "Inv.tla");
  }

  Path tlcModel() {
    return TEST_DATA.resolve("MC" + name + ".tla");
  }

  Path tlcConfig() {
    return TEST_DATA.resolve("MC" + name + ".cfg");
  }

  Path bugs() {
    return TEST_DATA.resolve(name + ".bugs");
  }

  /** A module in the folder takes the place of the shipped one. */
  static Request request(Path folder) {
    return Request.DEFAULT.withIncludes(List.of(folder, ENCODINGS));
  }

  /** Writes the lock's encoding into the folder, with one piece of a definition replaced. */
  void writeEdited(Path folder, String definition, String original, String replacement)
      throws IOException {
    Files.writeString(
        folder.resolve(name + ".tla"),
        new Bug.Edit(definition, original, replacement).apply(Files.readString(encoding())));
  }

  /** The obligations of the module's theorems, or of the invariants if any are named. */
  Matrix matrix(Path encodings, String... invariants) {
    Request request = request(encodings).withInvariants(List.of(invariants));
    List<Claim> claims = Frontend.load(invariants(), request);
    checkState(claims.size() == 1, "%s must make one claim", name);
    return Matrix.of(claims.get(0));
  }

  @Override
  public String toString() {
    return name;
  }
}
