package induct.finite;

import induct.finite.rules.Sym;
import induct.finite.rules.Unknown;
import induct.logic.Term;
import induct.spec.Constant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A formula for the solver, and what it takes to read a model of it.
 *
 * @param small keeps integers inside the windows to which infinite sets were cut
 * @param sizing the unknowns of the constants
 * @param others all other unknowns
 * @param steps what the encoding cost, the shared part included
 */
public record Constraints(
    Term formula,
    Term small,
    List<Unknown> sizing,
    List<Unknown> others,
    Meaning meaning,
    long steps) {

  /** The values of the constants and of what TLA+ leaves open. */
  public record Meaning(
      Map<Constant, Sym> constants,
      List<Choices.Application> applications,
      List<Choices.Chosen> chosen,
      Optional<Sym> unspecified) {}
}
