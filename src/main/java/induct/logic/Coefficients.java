package induct.logic;

import induct.logic.Term.Operator;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** An integer term as a sum of multiples of its other subterms, in which equal ones cancel. */
public final class Coefficients {
  /** Past so many steps a subterm stays whole, as shared ones could take exponentially many. */
  private static final int MAX_STEPS = 200;

  private final Map<Term, BigInteger> byTerm = new LinkedHashMap<>();
  private boolean cancelled;
  private int steps;

  private Coefficients(Term sum) {
    add(sum, BigInteger.ONE);
  }

  /** An equal term in which no sum has parts that cancel. */
  public static Term reduced(Term term) {
    return Traversal.rewriteBottomUp(
        term, part -> part.is(Operator.PLUS) ? new Coefficients(part).sum().orElse(part) : part);
  }

  /** Whether the whole has each part of the other term, but for a number. */
  public static boolean includes(Term whole, Term other) {
    Map<Term, BigInteger> all = new Coefficients(whole).byTerm;
    return new Coefficients(other)
        .byTerm.entrySet().stream()
            .allMatch(
                part ->
                    part.getKey().equals(Terms.ONE)
                        || part.getValue().equals(all.get(part.getKey())));
  }

  private void add(Term term, BigInteger scale) {
    if (++steps > MAX_STEPS) {
      byTerm.merge(term, scale, BigInteger::add);
    } else if (term instanceof Term.Numeral number) {
      byTerm.merge(Terms.ONE, scale.multiply(number.value()), BigInteger::add);
    } else if (term.is(Operator.PLUS)) {
      term.operands().forEach(operand -> add(operand, scale));
    } else if (term.is(Operator.TIMES) && term.operand(0) instanceof Term.Numeral factor) {
      add(term.operand(1), scale.multiply(factor.value()));
    } else {
      cancelled |= byTerm.merge(term, scale, BigInteger::add).signum() == 0;
    }
  }

  /** Empty if nothing cancels. */
  private Optional<Term> sum() {
    Term sum = Terms.ZERO;
    for (Map.Entry<Term, BigInteger> part : byTerm.entrySet()) {
      sum = Terms.plus(sum, Terms.times(Terms.number(part.getValue()), part.getKey()));
    }
    return Optional.of(sum).filter(unused -> cancelled);
  }
}
