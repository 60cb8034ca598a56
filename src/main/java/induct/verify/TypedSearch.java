package induct.verify;

import com.google.common.base.Suppliers;
import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import induct.types.MissingType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The search for a counterexample to one obligation, among well-typed states first. It also learns
 * whether the guessed types would prove the obligation. For one thread at a time.
 */
final class TypedSearch implements Refuter.Search {
  private final TypeGuesses guesses;
  private final Column column;
  private final Cell cell;
  private final Refuter.Search plain;
  private final Supplier<Refuter.Search> typed;
  private List<MissingType> needed = List.of();
  private List<MissingType> broken = List.of();

  TypedSearch(TypeGuesses guesses, Column column, Cell cell, Refuter.Search plain) {
    this.guesses = guesses;
    this.column = column;
    this.cell = cell;
    this.plain = plain;
    this.typed = Suppliers.memoize(() -> guesses.search(cell.sequent));
  }

  /** Finds out whether the types prove the obligation, which leaves no well-typed state to find. */
  void tryTypes() {
    if (guesses.concern(column.premises)) {
      needed = guesses.neededBy(column, cell);
    }
  }

  /** Whether the guesses are known to prove the obligation. */
  boolean wantsTypes() {
    return !needed.isEmpty();
  }

  /** A few guesses that prove it, if it wants types. This calls the prover. */
  List<MissingType> wanted() {
    return guesses.fewest(cell, needed);
  }

  /** The guesses that rule out the counterexample that was found. This may call the prover. */
  List<MissingType> broken() {
    return wantsTypes() ? wanted() : broken;
  }

  @Override
  public Optional<Counterexample> advance(int round, Cancellation limit) {
    if (!guesses.concern(column.premises)) {
      return plain.advance(round, limit);
    }
    Optional<Counterexample> wellTyped =
        wellTyped(round, limit.within(limit.remaining().dividedBy(2)));
    if (wellTyped.isPresent()) {
      return wellTyped;
    }
    Optional<Counterexample> any = plain.advance(round, limit);
    List<MissingType> illTyped = any.map(guesses::brokenBy).orElse(List.of());
    // An ill-typed state ends the search, so the well-typed ones get one more round.
    if (!illTyped.isEmpty()) {
      wellTyped = wellTyped(round + 1, limit.within(limit.remaining().dividedBy(2)));
    }
    if (wellTyped.isPresent()) {
      return wellTyped;
    }
    broken = illTyped;
    return any;
  }

  @Override
  public Optional<Counterexample> glance(Cancellation limit) {
    return preferred().glance(limit);
  }

  @Override
  public Optional<Counterexample> skim(Cancellation limit) {
    return preferred().skim(limit);
  }

  /**
   * A brief search is no reason to settle for an ill-typed state, as the rounds are yet to come.
   */
  private Refuter.Search preferred() {
    return guesses.concern(column.premises) ? typed.get() : plain;
  }

  private Optional<Counterexample> wellTyped(int round, Cancellation limit) {
    return needed.isEmpty() ? typed.get().advance(round, limit) : Optional.empty();
  }

  /** Only the search of all states covers a size. */
  @Override
  public List<String> findings() {
    return plain.findings();
  }
}
