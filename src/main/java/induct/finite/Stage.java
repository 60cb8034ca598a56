package induct.finite;

import induct.eval.DefaultTable;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.finite.rules.Sym;
import induct.refute.Counterexample;
import induct.refute.Samples;
import induct.spec.Claim;
import induct.spec.Constant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One family of instances: all whose sets, sequences and sizing constants are within a size.
 *
 * @param variant for {@link Reading#INFINITE}, which of the constant sets is infinite, counted from
 *     1; 0 for none
 * @param given the constants whose values are not left to the solver
 * @param unspecified the value of unspecified expressions, if that is not left to the solver
 */
public record Stage(
    Reading reading, int size, int variant, Map<Constant, Sym> given, Optional<Sym> unspecified) {
  public Stage(Reading reading, int size, int variant) {
    this(reading, size, variant, Map.of(), Optional.empty());
  }

  /** The constants of a counterexample, with room for its states. */
  public static Stage of(Claim claim, Counterexample counterexample) {
    Map<Constant, Sym> given = new HashMap<>();
    Samples.of(claim, counterexample)
        .forEach(
            (constant, value) -> {
              if (constant.arity() == 0) {
                given.put(constant, Sym.of(value));
              }
            });
    int size =
        Stream.concat(
                counterexample.before().values().stream(),
                counterexample.parameters().values().stream())
            .mapToInt(Stage::room)
            .reduce(2, Math::max);
    Optional<Sym> unspecified =
        counterexample.unspecified().stream().findFirst().map(open -> Sym.of(open.value()));
    return new Stage(
        unspecified.isPresent() ? Reading.UNSPECIFIED : Reading.NATURAL,
        size,
        0,
        given,
        unspecified);
  }

  /** The size that holds the value's sets and sequences, and its integers if they are small. */
  private static int room(Value value) {
    if (value instanceof FiniteSet set) {
      return set.elements().stream().mapToInt(Stage::room).reduce(set.size() / 2 + 1, Math::max);
    } else if (value instanceof Table table) {
      return table.values().stream()
          .mapToInt(Stage::room)
          .reduce(table.isSequence() ? table.values().size() : 0, Math::max);
    } else if (value instanceof DefaultTable table) {
      return Math.max(room(table.points().domain()), room(table.points()));
    }
    return value instanceof Value.Int number && number.value().bitLength() <= 3
        ? Math.abs(number.value().intValue()) - 1
        : 0;
  }

  public Stage(Reading reading, int size) {
    this(reading, size, 0);
  }
}
