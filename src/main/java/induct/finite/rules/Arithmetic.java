package induct.finite.rules;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.ite;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The operators on integers, and the cardinality of a set. */
public final class Arithmetic {
  /** Up to this many cases, an operation on numerals is carried out for each. */
  private static final int MAX_CASES = 100;

  private static final int MAX_EXPONENT = 1_024;
  private static final int MAX_UNARY_COUNT = 24;

  private Arithmetic() {}

  public static Sym apply(ConstraintStore store, Op op, Sym left, Sym right) {
    Term numbers = and(Kinds.is(left, Sym.Num.class), Kinds.is(right, Sym.Num.class));
    return store.partial(numbers, store.under(numbers, () -> byCases(store, op, left, right)));
  }

  private static Sym byCases(ConstraintStore store, Op op, Sym left, Sym right) {
    List<Guarded> lefts = Kinds.select(left, Sym.Num.class);
    List<Guarded> rights = Kinds.select(right, Sym.Num.class);
    boolean numerals = lefts.get(0).value().isGround() && rights.get(0).value().isGround();
    int cases = lefts.size() * rights.size();
    if (cases == 1 || cases > MAX_CASES || !(numerals || op == Op.TIMES)) {
      return onTerms(store, op, Kinds.number(left), Kinds.number(right));
    }
    List<Guarded> results =
        SymSet.combinations(
            store,
            List.of(lefts, rights),
            pair -> onTerms(store, op, Kinds.number(pair.get(0)), Kinds.number(pair.get(1))));
    return Merging.merge(results);
  }

  private static Sym onTerms(ConstraintStore store, Op op, Term left, Term right) {
    return switch (op) {
      case PLUS -> new Sym.Num(Terms.plus(left, right));
      case MINUS -> new Sym.Num(Terms.minus(left, right));
      case TIMES -> new Sym.Num(Terms.times(left, right));
      case LESS -> new Sym.Bool(Terms.less(left, right));
      case LESS_OR_EQUAL -> new Sym.Bool(atMost(left, right));
      case INTERVAL -> Integers.interval(left, right);
      case DIV -> divide(store, right, divisor -> Terms.div(left, divisor));
      case MOD -> divide(store, right, divisor -> Terms.mod(left, divisor));
      case POWER -> power(store, left, right);
      default -> throw new IllegalArgumentException(op + " is not arithmetic");
    };
  }

  /** A divisor that sizes the instance is tried value by value, which keeps the formula linear. */
  private static Sym divide(ConstraintStore store, Term divisor, UnaryOperator<Term> operation) {
    Term positive = atMost(Terms.ONE, divisor);
    Range range = store.range(divisor);
    Term result = operation.apply(ite(positive, divisor, Terms.ONE));
    if (!Terms.isLiteral(divisor) && store.isConstant(divisor) && range.high() <= MAX_CASES) {
      store.markSize(divisor);
      result = Terms.ZERO;
      for (long i = Math.max(1, range.low()); i <= range.high(); i++) {
        result =
            ite(Terms.equal(divisor, Terms.number(i)), operation.apply(Terms.number(i)), result);
      }
    }
    return store.partial(positive, new Sym.Num(result));
  }

  private static Sym power(ConstraintStore store, Term base, Term exponent) {
    long most = Math.min(store.range(exponent).high(), MAX_EXPONENT);
    store.require(atMost(exponent, Terms.number(most)));
    Term result = Terms.ONE;
    Term product = Terms.ONE;
    for (long i = 1; i <= most; i++) {
      store.step();
      product = Terms.times(product, base);
      result = ite(Terms.equal(exponent, Terms.number(i)), product, result);
    }
    Term specified =
        or(
            atMost(Terms.ONE, exponent),
            and(Terms.equal(exponent, Terms.ZERO), not(Terms.equal(base, Terms.ZERO))));
    return store.partial(specified, new Sym.Num(result));
  }

  public static Sym cardinality(ConstraintStore store, SymSet set) {
    if (set instanceof Integers integers && integers.cardinality().isPresent()) {
      return new Sym.Num(integers.cardinality().get());
    }
    List<Term> guards = set.distinctMembers(store).stream().map(Guarded::guard).toList();
    return store.partial(not(set.isInfinite(store)), count(store, guards));
  }

  /** How many of the formulas hold. */
  private static Sym count(ConstraintStore store, List<Term> formulas) {
    if (formulas.size() > MAX_UNARY_COUNT) {
      return new Sym.Num(
          formulas.stream()
              .map(formula -> ite(formula, Terms.ONE, Terms.ZERO))
              .reduce(Terms.ZERO, Terms::plus));
    }
    List<Term> exceeds = new ArrayList<>();
    for (Term formula : formulas) {
      exceeds.add(FALSE);
      for (int k = exceeds.size() - 1; k >= 0; k--) {
        store.step();
        exceeds.set(k, or(exceeds.get(k), and(formula, k == 0 ? TRUE : exceeds.get(k - 1))));
      }
    }
    return fromUnary(exceeds);
  }

  /** The number that exceeds k just when the formula at k holds. */
  static Sym fromUnary(List<Term> exceeds) {
    List<Guarded> cases = new ArrayList<>();
    for (int k = 0; k <= exceeds.size(); k++) {
      Term reaches = k == 0 ? TRUE : exceeds.get(k - 1);
      cases.add(
          new Guarded(and(reaches, k == exceeds.size() ? TRUE : not(exceeds.get(k))), Sym.of(k)));
    }
    return Merging.merge(cases);
  }
}
