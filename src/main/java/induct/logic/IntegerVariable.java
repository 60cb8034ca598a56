package induct.logic;

import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the text of some terms shows about one of their free integer variables. */
public final class IntegerVariable {
  private final Var variable;

  public IntegerVariable(Var variable) {
    this.variable = variable;
  }

  /** A term without the variable that it is at least, wherever the formula holds. */
  public Optional<Term> lowerBound(Term formula) {
    return bound(formula, BigInteger.ONE);
  }

  /** A term without the variable that it is at most, wherever the formula holds. */
  public Optional<Term> upperBound(Term formula) {
    return bound(formula, BigInteger.ONE.negate());
  }

  /** The root of a conjunct {@code factor * variable + rest >= 0}. */
  private Optional<Term> bound(Term formula, BigInteger factor) {
    return Terms.conjuncts(formula).stream()
        .flatMap(conjunct -> slack(conjunct).stream())
        .flatMap(slack -> Linear.of(slack, variable).stream())
        .filter(linear -> linear.factor().equals(factor))
        .map(Linear::root)
        .findFirst();
  }

  /** The term of which a comparison says that it is not negative. */
  private static Optional<Term> slack(Term literal) {
    boolean strict = literal.is(Operator.NOT);
    Term atom = strict ? literal.operand(0) : literal;
    if (!atom.is(Operator.AT_MOST)) {
      return Optional.empty();
    }
    return Optional.of(
        strict
            ? Terms.plus(Terms.minus(atom.operand(0), atom.operand(1)), -1)
            : Terms.minus(atom.operand(1), atom.operand(0)));
  }

  /** Each c for which {@code variable + c} is the argument of a symbol, be it 0. */
  public Set<Term> offsets(List<Term> terms) {
    Set<Var> free =
        terms.stream().flatMap(term -> term.free().stream()).collect(Collectors.toSet());
    return Position.uses(variable, Traversal.subterms(terms)).stream()
        .map(Position.Use::offset)
        .filter(offset -> free.containsAll(offset.free()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * A k for which the terms have a case {@code variable <= k}, and which is a part of the sum
   * {@code high}.
   */
  public Optional<Term> threshold(List<Term> terms, Term high) {
    return Traversal.subterms(terms).stream()
        .filter(term -> term.is(Operator.AT_MOST) && term.operand(0).equals(variable))
        .map(test -> test.operand(1))
        .filter(
            limit ->
                !limit.equals(high)
                    && !limit.free().contains(variable)
                    && Coefficients.includes(high, limit))
        .filter(
            limit ->
                !(limit instanceof Term.Numeral)
                    || offsets(terms).stream().anyMatch(offset -> !offset.equals(Terms.ZERO)))
        .findFirst();
  }
}
