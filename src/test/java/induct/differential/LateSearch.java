package induct.differential;

import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import java.util.List;
import java.util.Optional;

/** Sits out the first round, so that a quick counterexample cannot hide a wrong proof. */
record LateSearch(Refuter.Search search) implements Refuter.Search {
  @Override
  public Optional<Counterexample> advance(int round, Cancellation limit) {
    return round == 0 ? Optional.empty() : search.advance(round - 1, limit);
  }

  @Override
  public List<String> findings() {
    return search.findings();
  }
}
