package induct.infer.lemmas;

import com.google.common.collect.Lists;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A question about a state and some bound values, which has one of a few answers. A literal allows
 * a set of the answers, as a bit mask: so {@code pc[p] \in {"a", "b"}} and {@code x <= y} are one
 * literal each.
 *
 * @param operands the formula; the term and its values; or the two sides
 * @param cost how far-fetched it is; cheaper atoms are preferred
 */
record Atom(Kind kind, List<Expr> operands, List<Slot> slots, int cost) {
  static final int FALSE = 0;
  static final int TRUE = 1;
  static final int LESS = 0;
  static final int EQUAL = 1;
  static final int GREATER = 2;

  /** The greatest cost of the atoms that are tried first: the fewer, the better sampled. */
  static final int PLAIN = 1;

  /** The cost of the atoms that the first level does without. */
  static final int FAR_FETCHED = 3;

  /** The most values that one term is compared with, so that the answers fit a mask. */
  static final int MAX_VALUES = 62;

  /** What is asked. */
  enum Kind {
    /** Whether a formula holds. */
    TRUTH,
    /** Which of some constants a term equals; the last answer is none of them. */
    VALUE,
    /** How two integers compare. */
    ORDER
  }

  int answers() {
    return switch (kind) {
      case TRUTH -> 2;
      case VALUE -> operands.size();
      case ORDER -> 3;
    };
  }

  long allAnswers() {
    return (1L << answers()) - 1;
  }

  /** The formula that allows just these answers, for these values of the slots. */
  Expr literal(long allowed, List<Expr> arguments) {
    return Substitution.instantiate(
        Lists.transform(slots, Slot::local), literal(allowed), arguments);
  }

  private Expr literal(long allowed) {
    Expr left = operands.get(0);
    if (kind == Kind.TRUTH) {
      return allowed == 1L << TRUE ? left : Exprs.not(left);
    } else if (kind == Kind.VALUE) {
      boolean negated = (allowed >> (answers() - 1) & 1) != 0;
      List<Expr> values =
          IntStream.range(0, answers() - 1)
              .filter(i -> (allowed >> i & 1) == (negated ? 0 : 1))
              .mapToObj(i -> operands.get(i + 1))
              .toList();
      Expr test =
          values.size() == 1
              ? of(Op.EQUAL, left, values.get(0))
              : of(Op.IN, left, new Expr.Builtin(Op.SET, values, Span.NONE));
      return negated ? Exprs.not(test) : test;
    }
    Expr right = operands.get(1);
    return switch ((int) allowed) {
      case 1 << LESS -> of(Op.LESS, left, right);
      case 1 << EQUAL -> of(Op.EQUAL, left, right);
      case 1 << GREATER -> of(Op.LESS, right, left);
      case 1 << LESS | 1 << EQUAL -> of(Op.LESS_OR_EQUAL, left, right);
      case 1 << GREATER | 1 << EQUAL -> of(Op.LESS_OR_EQUAL, right, left);
      default -> Exprs.not(of(Op.EQUAL, left, right));
    };
  }

  private static Expr of(Op op, Expr... operands) {
    return Exprs.of(op, Span.NONE, operands);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Expressions compare deeply, and each atom is made once.
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
