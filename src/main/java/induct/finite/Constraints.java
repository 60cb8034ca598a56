package induct.finite;

import induct.finite.rules.Unknown;
import induct.logic.Term;
import java.util.List;

/**
 * A formula for the solver, and what it takes to read and to minimise a model of it.
 *
 * @param small keeps integers inside the windows to which infinite sets were cut
 * @param sizing the unknowns of the constants
 * @param others all other unknowns
 * @param steps what the encoding cost, the shared part included
 */
public record Constraints(
    Instance instance,
    Term formula,
    Term small,
    List<Unknown> sizing,
    List<Unknown> others,
    List<Choices.Application> applications,
    List<Choices.Chosen> chosen,
    long steps) {}
