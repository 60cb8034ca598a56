package induct.logic.ground;

import induct.logic.Term;
import induct.logic.Term.Operation;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators on literals, in Kleene's logic of three values. Null is the unknown value. */
final class Literals {

  /** The value of a term, if it is known. */
  interface Valuation {
    @Nullable Term of(Term term);
  }

  private Literals() {}

  /** Reads only the operands that it needs. */
  static @Nullable Term apply(Operation term, Valuation inner) {
    if (term.is(Operator.AND) || term.is(Operator.OR)) {
      return junction(term.operands(), Terms.bool(term.is(Operator.OR)), inner);
    }
    Term first = inner.of(term.operand(0));
    if (first == null) {
      return null;
    } else if (term.is(Operator.NOT)) {
      return Terms.bool(first.isFalse());
    } else if (term.is(Operator.ITE)) {
      return inner.of(term.operand(first.isTrue() ? 1 : 2));
    }
    Term second = inner.of(term.operand(1));
    Term result = second == null ? null : Terms.apply(term.operator(), List.of(first, second));
    return result != null && Terms.isLiteral(result) ? result : null;
  }

  /** The values of the terms, if all are known. */
  static @Nullable List<Term> all(List<Term> terms, Valuation inner) {
    List<Term> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      Term value = inner.of(term);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return values;
  }

  private static @Nullable Term junction(List<Term> operands, Term absorbing, Valuation inner) {
    boolean known = true;
    for (Term operand : operands) {
      Term value = inner.of(operand);
      if (value != null && value.equals(absorbing)) {
        return absorbing;
      }
      known &= value != null;
    }
    return known ? Terms.bool(absorbing.isFalse()) : null;
  }
}
