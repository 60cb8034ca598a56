package induct.encode;

import static induct.logic.Terms.ZERO;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import induct.encode.Families.Described;
import induct.logic.Term;
import induct.logic.Terms;
import induct.shape.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Lemmas about a finite sum whose terms are mostly zero, as the difference of two sums or sizes is.
 */
final class Differences {
  private final Context context;

  Differences(Context context) {
    this.context = context;
  }

  /** A set, with one part for each layout, that holds the members of all. */
  SymSet support(List<Described> sets) {
    Shape shape = sets.stream().map(set -> set.family().shape()).reduce(Shape.EMPTY, Shape::join);
    return new SymSet.Relation(
        shape,
        (index, leaves) ->
            Terms.or(
                sets.stream()
                    .map(
                        set ->
                            context.sets.contains(
                                set.asSet(), Layouts.assemble(shape.layouts().get(index), leaves)))
                    .toList()),
        Optional.empty());
  }

  /**
   * Takes so many terms out of the sum, one by one. A sum without terms is zero, and what is left
   * in the end has the sign of its terms.
   *
   * @param counted where the term is not zero
   */
  Term takingOut(int count, Term sum, SymSet counted, Function<Sym, Term> term) {
    Members members = context.members;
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
                    new SymSet.Filter(counted, y -> not(context.equality.equal(y, x))),
                    term)));
  }
}
