package induct.encode.rules;

import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Interval;
import induct.encode.rules.Families.Described;
import induct.encode.shape.Shape;
import induct.logic.Coefficients;
import induct.logic.IntegerVariable;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Says of a sum or a count over the indices of {@code s \o t}, {@code Append(s, e)} or {@code
 * Tail(s)} what it is in terms of those over s and t. The interval is cut where the sequences meet,
 * and each piece is shifted so that it reads a sequence at the index itself. It works on the
 * formulas that define the total, so it is right whatever they were made from.
 */
final class Reindexing {
  /** The most items that are put back before a shifted piece, so that it starts at 1. */
  private static final int MAX_DROPPED = 2;

  /** Adds up weights over a finite set. */
  interface Measure {
    Term of(SymSet set, Function<Sym, Term> weight);
  }

  /** The sum of the weight over the indices from low to high that pass the test. */
  private record Summation(Var index, Term low, Term high, Term test, Term weight) {
    Set<Term> offsets() {
      return new IntegerVariable(index).offsets(List.of(test, weight));
    }

    /** The part up to the cut, or the part after it. */
    Summation part(Term cut, boolean upTo) {
      Term atom = Terms.atMost(index, cut);
      UnaryOperator<Term> decided =
          term ->
              Traversal.rewrite(
                  term,
                  each -> each.equals(atom) ? Optional.of(Terms.bool(upTo)) : Optional.empty());
      return new Summation(
          index,
          upTo ? low : Terms.plus(cut, 1),
          upTo ? cut : high,
          decided.apply(test),
          decided.apply(weight));
    }

    Summation shifted(Term offset) {
      Term back = Terms.minus(index, offset);
      return new Summation(
          index,
          Coefficients.reduced(Terms.plus(low, offset)),
          Coefficients.reduced(Terms.plus(high, offset)),
          at(test, back),
          at(weight, back));
    }

    Term at(Term term, Term value) {
      return Coefficients.reduced(Traversal.substitute(term, List.of(index), List.of(value)));
    }
  }

  private final Rules rules;
  private boolean busy;

  Reindexing(Rules rules) {
    this.rules = rules;
  }

  /**
   * An equation for the total of the weights over the set; TRUE if there is nothing to cut or
   * shift.
   *
   * @param weight of an index, as the total's symbol has it
   */
  Term equation(Term total, Described set, UnaryOperator<Term> weight, Measure measure) {
    if (busy || !set.family().shape().equals(Shape.of(Sort.INT))) {
      return Terms.TRUE;
    }
    busy = true;
    try {
      return summation(set, weight)
          .map(whole -> equation(total, whole, measure))
          .orElse(Terms.TRUE);
    } finally {
      busy = false;
    }
  }

  private Optional<Summation> summation(Described set, UnaryOperator<Term> weight) {
    Var index = Terms.fresh(Sort.INT);
    List<Term> tests =
        new ArrayList<>(Terms.conjuncts(rules.sets.contains(set.asSet(), Sym.of(index))));
    List<Term> bounds = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int outer = side;
      tests.stream()
          .filter(
              test ->
                  test.is(Operator.AT_MOST)
                      && test.operand(1 - outer).equals(index)
                      && !test.operand(outer).free().contains(index))
          .findFirst()
          .ifPresent(
              bound -> {
                tests.remove(bound);
                bounds.add(bound.operand(outer));
              });
    }
    return bounds.size() < 2
        ? Optional.empty()
        : Optional.of(
            new Summation(
                index, bounds.get(0), bounds.get(1), Terms.and(tests), weight.apply(index)));
  }

  private Term equation(Term total, Summation whole, Measure measure) {
    List<Term> premises = new ArrayList<>();
    Optional<Term> cut =
        new IntegerVariable(whole.index).threshold(List.of(whole.test, whole.weight), whole.high);
    List<Summation> pieces = List.of(whole);
    if (cut.isPresent()) {
      premises.add(
          Terms.and(
              Terms.atMost(Terms.plus(whole.low, -1), cut.get()),
              Terms.atMost(cut.get(), whole.high)));
      pieces = List.of(whole.part(cut.get(), true), whole.part(cut.get(), false));
    } else if (whole.offsets().size() != 1 || whole.offsets().contains(Terms.ZERO)) {
      return Terms.TRUE;
    }
    Term sum = Terms.ZERO;
    for (Summation piece : pieces) {
      Term offset = piece.offsets().stream().findFirst().orElse(Terms.minus(Terms.ONE, piece.low));
      sum = Terms.plus(sum, fromOne(piece.shifted(offset), measure, premises));
    }
    return Terms.implies(Terms.and(premises), Terms.equal(total, sum));
  }

  /** The total of a piece that starts just after 1 is that from 1, less that of the first items. */
  private Term fromOne(Summation piece, Measure measure, List<Term> premises) {
    for (int dropped = 1;
        dropped <= MAX_DROPPED && !(piece.high instanceof Term.Numeral);
        dropped++) {
      Term last = Terms.number(dropped);
      if (piece.low.equals(Terms.plus(last, 1))) {
        premises.add(Terms.atMost(last, piece.high));
        return Terms.minus(
            total(piece, Terms.ONE, piece.high, measure), total(piece, Terms.ONE, last, measure));
      }
    }
    return total(piece, piece.low, piece.high, measure);
  }

  private Term total(Summation piece, Term low, Term high, Measure measure) {
    Function<Sym, Term> number = x -> rules.layouts.fit(Sort.INT, x).leaf();
    SymSet indices = new Interval(low, high, false);
    return measure.of(
        piece.test.isTrue()
            ? indices
            : new SymSet.Filter(indices, x -> piece.at(piece.test, number.apply(x))),
        x -> piece.at(piece.weight, number.apply(x)));
  }
}
