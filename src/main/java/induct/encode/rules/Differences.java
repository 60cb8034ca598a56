package induct.encode.rules;

import static induct.logic.Terms.ZERO;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.rules.Families.Described;
import induct.encode.shape.Shape;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Lemmas about a finite sum whose terms are mostly zero, as the difference of two sums or sizes is.
 */
public final class Differences {
  private final Rules rules;

  public Differences(Rules rules) {
    this.rules = rules;
  }

  /** A set, with one part for each layout, that holds the members of all. */
  public SymSet support(List<Described> sets) {
    Shape shape = sets.stream().map(set -> set.family().shape()).reduce(Shape.EMPTY, Shape::join);
    return new SymSet.Relation(
        shape,
        (index, leaves) ->
            Terms.or(
                sets.stream()
                    .map(
                        set ->
                            rules.sets.contains(
                                set.asSet(), Layouts.assemble(shape.layouts().get(index), leaves)))
                    .toList()),
        Optional.empty());
  }

  /**
   * Unrolls a finite sum by so many of its terms: either it has none and is zero, or it is some
   * term plus the sum of the others. What is left in the end has the sign of its terms, if they
   * have one. This requires that {@code sum} is the sum of {@code term} over {@code counted}, a
   * finite set.
   *
   * @param counted where the term is not zero
   */
  public Term takingOut(int count, Term sum, SymSet counted, Function<Sym, Term> term) {
    Members members = rules.members;
    if (count == 0) {
      return and(
          implies(members.forall(counted, x -> atMost(ZERO, term.apply(x))), atMost(ZERO, sum)),
          implies(members.forall(counted, x -> atMost(term.apply(x), ZERO)), atMost(sum, ZERO)));
    }
    return Terms.or(
        and(members.forall(counted, x -> Terms.FALSE), equal(sum, ZERO)),
        members.exists(
            counted,
            x ->
                takingOut(
                    count - 1,
                    Terms.minus(sum, term.apply(x)),
                    new SymSet.Filter(counted, y -> not(rules.equality.equal(y, x))),
                    term)));
  }
}
