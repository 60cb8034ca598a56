package induct.refute;

import static org.assertj.core.api.Assertions.assertThat;

import induct.host.Cancellation;
import induct.spec.Matrix;
import induct.testing.SmallSpec;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;

/** Searches small modules whose invariant is called Inv. */
abstract class Searching {
  static final Duration AMPLE = Duration.ofMinutes(2);

  @TempDir Path folder;

  Matrix matrix(String body) {
    return SmallSpec.matrix(folder, body, List.of("Inv"), List.of());
  }

  /** The counterexample that the earliest round gives for any obligation. */
  Optional<Counterexample> search(Matrix matrix, int rounds) {
    Refuter refuter = new Refuter(matrix);
    List<Refuter.Search> searches =
        matrix.obligations().stream().map(each -> refuter.search(each.sequent(matrix))).toList();
    for (int round = 0; round < rounds; round++) {
      for (Refuter.Search search : searches) {
        Optional<Counterexample> found = search.advance(round, new Cancellation().within(AMPLE));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  Counterexample refute(String body) {
    Optional<Counterexample> found = search(matrix(body), 3);
    assertThat(found).as("a counterexample").isPresent();
    return found.orElseThrow();
  }
}
