package induct.refute;

import induct.spec.Obligation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The searches of one claim. */
final class BoundedRefuter implements Refuter {
  @Override
  public Search search(Obligation obligation) {
    return new Search() {
      @Override
      public Optional<Counterexample> advance(int round, Duration time) {
        return Optional.empty();
      }

      @Override
      public List<String> findings() {
        return List.of("No instance was searched for a counterexample.");
      }
    };
  }

  @Override
  public void close() {}
}
