package induct.spec;

import induct.spec.Operator.Fixity;
import java.util.Optional;

/** The place of an expression: the operator that it is an operand of, and what follows. */
record Slot(Optional<Operator> parent, boolean isFirst, Next next) {
  /** What comes after an expression, and would be swallowed if that extends to the right. */
  enum Next {
    /** A closing bracket, a comma, a keyword or the end. */
    DELIMITER,
    /** The {@code []} of a CASE, which only another CASE swallows. */
    ARM,
    OPERATOR
  }

  static final Slot ENCLOSED = before(Next.DELIMITER);

  static Slot before(Next next) {
    return new Slot(Optional.empty(), false, next);
  }

  static Slot leftOf(Operator operator) {
    return new Slot(Optional.of(operator), true, Next.OPERATOR);
  }

  static Slot rightOf(Operator operator, Next next) {
    return new Slot(Optional.of(operator), false, next);
  }

  boolean needsParentheses(Operator inner) {
    if (parent.isEmpty() || inner.low() > parent.get().high()) {
      return false;
    }
    Operator outer = parent.get();
    if (outer.fixity() == Fixity.PREFIX && inner.fixity() == Fixity.PREFIX) {
      // ~ENABLED A is fine, but -- is another operator.
      return inner.low() < outer.low()
          || (inner.equals(outer) && inner.equals(Operator.of(Op.NEGATE)));
    } else if (outer.equals(Operator.APPLICATION)) {
      return inner.fixity() != Fixity.POSTFIX && inner.fixity() != Fixity.NAMED;
    }
    return !(isFirst && inner.equals(outer) && inner.fixity() == Fixity.LEFT);
  }
}
