package induct.logic;

import induct.logic.Term.Numeral;
import induct.logic.Term.Operation;
import induct.logic.Term.Operator;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Constructors of quantifier-free terms. Each returns a term equivalent to the one asked for. */
public final class Terms {
  public static final Term TRUE = operation(Operator.AND, Sort.BOOL, List.of());
  public static final Term FALSE = operation(Operator.OR, Sort.BOOL, List.of());
  public static final Term ZERO = number(0);
  public static final Term ONE = number(1);

  /** A longer conjunction stays nested in another, so that shared formulas are not copied. */
  private static final int MAX_FLATTENED = 64;

  private static final AtomicLong VARIABLES = new AtomicLong();

  private Terms() {}

  public static Term bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Term number(long value) {
    return number(BigInteger.valueOf(value));
  }

  public static Term number(BigInteger value) {
    return Term.intern(new Numeral(value));
  }

  public static Term text(String value) {
    return Term.intern(new Term.Text(value));
  }

  public static Term constant(String name, Sort sort) {
    return Symbol.of(name, sort).apply();
  }

  /** A variable that no other term mentions. */
  public static Term.Var fresh(Sort sort) {
    return variable("v" + VARIABLES.incrementAndGet(), sort, 0);
  }

  static Term.Var variable(String name, Sort sort, int level) {
    return (Term.Var) Term.intern(new Term.Var(name, sort, level));
  }

  public static Term not(Term formula) {
    if (formula.isTrue() || formula.isFalse()) {
      return bool(formula.isFalse());
    }
    return formula.is(Operator.NOT)
        ? formula.operand(0)
        : operation(Operator.NOT, Sort.BOOL, List.of(formula));
  }

  public static Term and(Term... formulas) {
    return and(Arrays.asList(formulas));
  }

  public static Term and(Collection<Term> formulas) {
    return junction(Operator.AND, formulas, FALSE);
  }

  public static Term or(Term... formulas) {
    return or(Arrays.asList(formulas));
  }

  public static Term or(Collection<Term> formulas) {
    return junction(Operator.OR, formulas, TRUE);
  }

  public static Term implies(Term premise, Term conclusion) {
    return or(not(premise), conclusion);
  }

  private static Term junction(Operator operator, Collection<Term> formulas, Term absorbing) {
    if (formulas.size() == 1) {
      return formulas.iterator().next();
    }
    Set<Term> operands = new LinkedHashSet<>();
    for (Term formula : formulas) {
      if (formula.equals(absorbing)) {
        return absorbing;
      } else if (formula.is(operator) && formula.operands().size() <= MAX_FLATTENED) {
        operands.addAll(formula.operands());
      } else {
        operands.add(formula);
      }
    }
    for (Term operand : operands) {
      if (operand.is(Operator.NOT)) {
        Term negated = operand.operand(0);
        if (operands.contains(negated)
            || (negated.is(operator) && operands.containsAll(negated.operands()))) {
          return absorbing;
        }
      }
    }
    return operands.size() == 1
        ? operands.iterator().next()
        : operation(operator, Sort.BOOL, List.copyOf(operands));
  }

  /** Formulas whose conjunction is this formula, split as far as it goes. */
  public static List<Term> conjuncts(Term formula) {
    if (!formula.is(Operator.AND) && !isNegatedOr(formula)) {
      return List.of(formula);
    }
    Set<Term> conjuncts = new LinkedHashSet<>();
    addConjuncts(formula, conjuncts, new HashSet<>());
    return List.copyOf(conjuncts);
  }

  private static boolean isNegatedOr(Term formula) {
    return formula.is(Operator.NOT) && formula.operand(0).is(Operator.OR);
  }

  private static void addConjuncts(Term formula, Set<Term> into, Set<Term> seen) {
    if (!seen.add(formula)) {
      return;
    }
    if (formula.is(Operator.AND)) {
      for (Term operand : formula.operands()) {
        addConjuncts(operand, into, seen);
      }
    } else if (isNegatedOr(formula)) {
      for (Term operand : formula.operand(0).operands()) {
        addConjuncts(not(operand), into, seen);
      }
    } else {
      into.add(formula);
    }
  }

  /** Equality of two terms of one sort; of formulas, their equivalence. */
  public static Term equal(Term left, Term right) {
    if (left.sort() != right.sort()) {
      throw new IllegalArgumentException("different sorts: " + left + " = " + right);
    } else if (left.equals(right)) {
      return TRUE;
    } else if (isLiteral(left)) {
      return isLiteral(right) ? FALSE : equal(right, left);
    } else if (right.isTrue() || right.isFalse()) {
      return right.isTrue() ? left : not(left);
    } else if (isLiteral(right)
        && left.is(Operator.ITE)
        && (isLiteral(left.operand(1)) || isLiteral(left.operand(2)))) {
      return ite(left.operand(0), equal(left.operand(1), right), equal(left.operand(2), right));
    }
    return operation(Operator.EQUAL, Sort.BOOL, List.of(left, right));
  }

  public static boolean isLiteral(Term term) {
    return term instanceof Numeral || term instanceof Term.Text || term.isTrue() || term.isFalse();
  }

  public static Term ite(Term test, Term then, Term otherwise) {
    if (then.sort() != otherwise.sort()) {
      throw new IllegalArgumentException("different sorts: " + then + " else " + otherwise);
    } else if (test.isTrue() || then.equals(otherwise)) {
      return then;
    } else if (test.isFalse()) {
      return otherwise;
    } else if (test.is(Operator.NOT)) {
      return ite(test.operand(0), otherwise, then);
    } else if (then.isTrue() || then.isFalse()) {
      return then.isTrue() ? or(test, otherwise) : and(not(test), otherwise);
    } else if (otherwise.isTrue() || otherwise.isFalse()) {
      return otherwise.isTrue() ? implies(test, then) : and(test, then);
    } else if (then.is(Operator.ITE) && then.operand(0).equals(test)) {
      return ite(test, then.operand(1), otherwise);
    } else if (otherwise.is(Operator.ITE) && otherwise.operand(0).equals(test)) {
      return ite(test, then, otherwise.operand(2));
    }
    return operation(Operator.ITE, then.sort(), List.of(test, then, otherwise));
  }

  public static Term atMost(Term lower, Term upper) {
    if (withoutOffset(lower).equals(withoutOffset(upper))) {
      return bool(offset(lower).compareTo(offset(upper)) <= 0);
    }
    return operation(Operator.AT_MOST, Sort.BOOL, List.of(lower, upper));
  }

  public static Term less(Term left, Term right) {
    return not(atMost(right, left));
  }

  /** A sum, with its constant part last. */
  public static Term plus(Term left, Term right) {
    Term first = withoutOffset(left);
    Term second = withoutOffset(right);
    BigInteger offset = offset(left).add(offset(right));
    Term sum;
    if (first.equals(ZERO) || second.equals(ZERO)) {
      sum = first.equals(ZERO) ? second : first;
    } else {
      sum = operation(Operator.PLUS, Sort.INT, List.of(first, second));
    }
    if (sum.equals(ZERO)) {
      return number(offset);
    }
    return offset.signum() == 0
        ? sum
        : operation(Operator.PLUS, Sort.INT, List.of(sum, number(offset)));
  }

  public static Term plus(Term term, long offset) {
    return plus(term, number(offset));
  }

  private static BigInteger offset(Term term) {
    Term last = term.is(Operator.PLUS) ? term.operand(1) : term;
    return last instanceof Numeral numeral ? numeral.value() : BigInteger.ZERO;
  }

  private static Term withoutOffset(Term term) {
    if (term.is(Operator.PLUS) && term.operand(1) instanceof Numeral) {
      return term.operand(0);
    }
    return term instanceof Numeral ? ZERO : term;
  }

  public static Term minus(Term left, Term right) {
    return withoutOffset(left).equals(withoutOffset(right))
        ? number(offset(left).subtract(offset(right)))
        : plus(left, times(number(-1), right));
  }

  public static Term times(Term left, Term right) {
    if (right instanceof Numeral b) {
      return left instanceof Numeral a ? number(a.value().multiply(b.value())) : times(right, left);
    } else if (left.equals(ZERO) || left.equals(ONE)) {
      return left.equals(ZERO) ? ZERO : right;
    }
    return operation(Operator.TIMES, Sort.INT, List.of(left, right));
  }

  /** The quotient rounded down. It means that only for a positive divisor. */
  public static Term div(Term left, Term right) {
    if (left instanceof Numeral a && right instanceof Numeral b && b.value().signum() > 0) {
      return number(a.value().subtract(a.value().mod(b.value())).divide(b.value()));
    }
    return operation(Operator.DIV, Sort.INT, List.of(left, right));
  }

  /** The remainder of {@link #div}. */
  public static Term mod(Term left, Term right) {
    if (left instanceof Numeral a && right instanceof Numeral b && b.value().signum() > 0) {
      return number(a.value().mod(b.value()));
    }
    return operation(Operator.MOD, Sort.INT, List.of(left, right));
  }

  public static Term max(Term left, Term right) {
    return ite(atMost(right, left), left, right);
  }

  /** The operator on these operands, simplified. */
  public static Term apply(Operator operator, List<Term> operands) {
    return switch (operator) {
      case AND -> and(operands);
      case OR -> or(operands);
      case NOT -> not(operands.get(0));
      case EQUAL -> equal(operands.get(0), operands.get(1));
      case ITE -> ite(operands.get(0), operands.get(1), operands.get(2));
      case AT_MOST -> atMost(operands.get(0), operands.get(1));
      case PLUS -> plus(operands.get(0), operands.get(1));
      case TIMES -> times(operands.get(0), operands.get(1));
      case DIV -> div(operands.get(0), operands.get(1));
      case MOD -> mod(operands.get(0), operands.get(1));
    };
  }

  private static Term operation(Operator operator, Sort sort, List<Term> operands) {
    return Term.intern(new Operation(operator, sort, operands));
  }
}
