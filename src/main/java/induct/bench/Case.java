package induct.bench;

import java.util.List;
import java.util.stream.Stream;

/**
 * One line of a list: a run of {@code induct} on a module of another repository.
 *
 * @param libraries the folders that the run gets with {@code -I}
 */
record Case(
    String id,
    Location module,
    Command command,
    List<String> flags,
    List<Location> libraries,
    Expected expected) {

  /** A repository on GitHub, as {@code owner/repository}, at a commit that may be abbreviated. */
  record Origin(String name, String commit) {}

  /** A file or a folder in a repository. */
  record Location(Origin origin, String path) {}

  enum Command {
    CHECK,
    INFER
  }

  enum Expected {
    PROVED,
    REFUTED,
    /** A check that is proved or refuted, as are nine in ten of its obligations. */
    SETTLED,
    /** An inference that proves a type for every variable. */
    TYPED
  }

  /** The repositories that the run reads. */
  Stream<Origin> origins() {
    return Stream.concat(Stream.of(module), libraries.stream()).map(Location::origin);
  }
}
