package induct.bench;

import induct.bench.Case.Location;
import induct.bench.Case.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A folder with a checkout of each origin at {@code owner/repository}. It is only ever read. */
record Checkouts(Path folder) {
  Path resolve(Location location) {
    return root(location.origin()).resolve(location.path()).toAbsolutePath();
  }

  boolean has(Origin origin) {
    return Files.isDirectory(root(origin));
  }

  /** The shell commands with which the user can fetch the origin. */
  List<String> fetching(Origin origin) {
    return List.of(
        "git clone https://github.com/" + origin.name() + " " + quoted(origin), switching(origin));
  }

  /** What to tell the user, unless the checkout is known to be at the listed commit. */
  Optional<String> doubt(Origin origin) {
    Optional<String> head = head(root(origin).resolve(".git"));
    if (head.isEmpty()) {
      return Optional.of("cannot tell whether " + root(origin) + " is at " + origin.commit());
    }
    return head.filter(hash -> !hash.startsWith(origin.commit()))
        .map(
            hash ->
                String.format(
                    "%s is at %s, not %s. To change that:%n  %s",
                    root(origin),
                    hash.substring(0, origin.commit().length()),
                    origin.commit(),
                    switching(origin)));
  }

  private Path root(Origin origin) {
    return folder.resolve(origin.name());
  }

  private String switching(Origin origin) {
    return "git -C " + quoted(origin) + " checkout " + origin.commit();
  }

  private String quoted(Origin origin) {
    String path = root(origin).toString();
    return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }

  /** The commit that is checked out, from git's own files, so that git need not be installed. */
  private static Optional<String> head(Path git) {
    try {
      if (Files.isRegularFile(git)) { // A submodule or a worktree names its folder.
        git = git.resolveSibling(Files.readString(git).replaceFirst("^gitdir:", "").strip());
      }
      String head = Files.readString(git.resolve("HEAD")).strip();
      return Optional.of(head.startsWith("ref: ") ? tip(git, head.substring(5)) : head)
          .filter(hash -> hash.matches("[0-9a-f]{40,}"));
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  private static String tip(Path git, String branch) throws IOException {
    if (Files.exists(git.resolve(branch))) {
      return Files.readString(git.resolve(branch)).strip();
    }
    return Files.readAllLines(git.resolve("packed-refs")).stream()
        .filter(line -> line.endsWith(" " + branch))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .findFirst()
        .orElse("");
  }
}
