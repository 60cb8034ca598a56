package induct.logic;

import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.math.BigInteger;
import java.util.Optional;

/** An integer term as {@code factor * variable + rest}, where the rest is free of the variable. */
record Linear(BigInteger factor, Term rest) {

  static Optional<Linear> of(Term term, Var variable) {
    if (term.equals(variable)) {
      return Optional.of(new Linear(BigInteger.ONE, Terms.ZERO));
    } else if (!term.free().contains(variable)) {
      return Optional.of(new Linear(BigInteger.ZERO, term));
    } else if (term.is(Operator.PLUS)) {
      return of(term.operand(0), variable)
          .flatMap(
              left ->
                  of(term.operand(1), variable)
                      .map(
                          right ->
                              new Linear(
                                  left.factor.add(right.factor),
                                  Terms.plus(left.rest, right.rest))));
    } else if (term.is(Operator.TIMES) && term.operand(0) instanceof Term.Numeral scale) {
      return of(term.operand(1), variable)
          .map(
              inner ->
                  new Linear(inner.factor.multiply(scale.value()), Terms.times(scale, inner.rest)));
    }
    return Optional.empty();
  }

  /** The c of a term {@code variable + c}. */
  static Optional<Term> offsetOf(Term term, Var variable) {
    return of(term, variable)
        .filter(linear -> linear.factor.equals(BigInteger.ONE))
        .map(Linear::rest);
  }

  /** The only integer that can make the term zero. It does so if the factor divides the rest. */
  Term root() {
    Term dividend = factor.signum() > 0 ? Terms.minus(Terms.ZERO, rest) : rest;
    return factor.abs().equals(BigInteger.ONE)
        ? dividend
        : Terms.div(dividend, Terms.number(factor.abs()));
  }
}
