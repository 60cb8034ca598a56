package induct.finite;

import induct.finite.rules.Sym;
import induct.spec.Constant;
import java.util.Map;
import java.util.Optional;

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

  public Stage(Reading reading, int size) {
    this(reading, size, 0);
  }
}
