package induct.encode.rules;

import static induct.logic.Terms.ONE;
import static induct.logic.Terms.ZERO;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.less;
import static induct.logic.Terms.not;

import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.Unencodable;
import induct.encode.rules.Layouts.Fit;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Numeral;
import induct.logic.Terms;
import induct.spec.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;

/** The operators of Integers. On anything but integers their results are unspecified. */
final class Arithmetic {
  static final SymSet INT = new SymSet.Whole(Sort.INT);
  static final SymSet NAT = new SymSet.Filter(INT, n -> atMost(ZERO, ((Sym.Scalar) n).term()));

  private static final Symbol MOD = nonlinear("mod");
  private static final Symbol POWER = nonlinear("power");
  private static final int MAX_LITERAL_EXPONENT = 1000;
  private static final int MAX_BITS = MAX_LITERAL_EXPONENT * MAX_LITERAL_EXPONENT;

  private final Rules rules;

  Arithmetic(Rules rules) {
    this.rules = rules;
    rules.axioms.define(Schema.REMAINDER_BOUNDS, MOD, Arithmetic::boundsOfMod);
    rules.axioms.define(
        Schema.REMAINDER, MOD, mod -> equal(mod, Terms.mod(mod.operand(0), mod.operand(1))));
    rules.axioms.define(Schema.SMALL_POWERS, POWER, Arithmetic::smallPowers);
    rules.axioms.addLemma(Schema.POWER_STEP, POWER, Arithmetic::powerSteps);
  }

  private static Symbol nonlinear(String name) {
    return Kind.NONLINEAR.named(name).symbol(Sort.INT, Sort.INT, Sort.INT);
  }

  /** A linear operator that is defined on all integers. */
  Sym total(String name, Sym left, Sym right, BinaryOperator<Term> operator) {
    return partial(Kind.UNTYPED.named(name), left, right, (a, b) -> Terms.TRUE, operator);
  }

  Sym multiply(Sym left, Sym right, Span span) {
    return partial(
        Kind.OTHER.named("times"), left, right, (a, b) -> Terms.TRUE, (a, b) -> times(a, b, span));
  }

  private static Term times(Term a, Term b, Span span) {
    if (a instanceof Numeral x
        && b instanceof Numeral y
        && x.value().bitLength() + y.value().bitLength() > MAX_BITS) {
      throw new Unencodable("a number with over a million bits", span);
    }
    return Terms.times(a, b);
  }

  Sym divide(Sym left, Sym right, Span span) {
    return partial(
        Kind.OTHER.named("div"), left, right, (a, b) -> positiveDivisor(b, span), Terms::div);
  }

  Sym modulo(Sym left, Sym right, Span span) {
    return partial(
        Kind.OTHER.named("remainder"),
        left,
        right,
        (a, b) -> positiveDivisor(b, span),
        (a, b) -> b instanceof Numeral ? Terms.mod(a, b) : MOD.apply(a, b));
  }

  private Term positiveDivisor(Term divisor, Span span) {
    return rules.hazards.require(less(ZERO, divisor), span, "the divisor may not be positive");
  }

  Sym power(Sym left, Sym right) {
    return partial(Kind.OTHER.named("raise"), left, right, Arithmetic::hasPower, Arithmetic::raise);
  }

  private static Term hasPower(Term base, Term exponent) {
    return and(atMost(ZERO, exponent), not(and(equal(base, ZERO), equal(exponent, ZERO))));
  }

  private static Term raise(Term base, Term exponent) {
    if (exponent instanceof Numeral count
        && count.value().signum() >= 0
        && count.value().compareTo(BigInteger.valueOf(MAX_LITERAL_EXPONENT)) <= 0) {
      int times = count.value().intValueExact();
      if (base instanceof Numeral number && number.value().bitLength() <= MAX_LITERAL_EXPONENT) {
        return Terms.number(number.value().pow(times));
      } else if (times <= 4) {
        return Collections.nCopies(times, base).stream().reduce(ONE, Terms::times);
      }
    }
    return POWER.apply(base, exponent);
  }

  /** Naturals defines {@code a..b} as the integers between, whatever a and b are. */
  Sym interval(Sym low, Sym high) {
    Fit from = rules.layouts.fit(Sort.INT, low);
    Fit to = rules.layouts.fit(Sort.INT, high);
    return rules.cases.branch(
        rules.path.establish(and(from.guard(), to.guard())),
        () -> new SymSet.Interval(from.leaf(), to.leaf(), false),
        () -> new SymSet.Filter(INT, i -> and(isAtMost(low, i), isAtMost(i, high))));
  }

  private Term isAtMost(Sym left, Sym right) {
    return rules.interpreter.truth(total("atMost", left, right, Terms::atMost));
  }

  private Sym partial(
      Construct construct,
      Sym left,
      Sym right,
      BinaryOperator<Term> defined,
      BinaryOperator<Term> operator) {
    Fit a = rules.layouts.fit(Sort.INT, left);
    Fit b = rules.layouts.fit(Sort.INT, right);
    Term numbers = rules.path.establish(and(a.guard(), b.guard()));
    return rules.cases.branch(
        and(numbers, rules.path.under(numbers, () -> defined.apply(a.leaf(), b.leaf()))),
        () -> Sym.of(operator.apply(a.leaf(), b.leaf())),
        () -> Sym.of(rules.boxes.unspecified(construct, List.of(left, right))));
  }

  /** The range of a remainder, and its value when the quotient is -1, 0 or 1. */
  private static Term boundsOfMod(Term mod) {
    Term a = mod.operand(0);
    Term b = mod.operand(1);
    List<Term> conjuncts = new ArrayList<>(List.of(atMost(ZERO, mod), less(mod, b)));
    for (Term candidate : List.of(Terms.plus(a, b), a, Terms.minus(a, b))) {
      conjuncts.add(
          implies(and(atMost(ZERO, candidate), less(candidate, b)), equal(mod, candidate)));
    }
    return implies(less(ZERO, b), and(conjuncts));
  }

  /** The symbol stands for repeated multiplication, which is 1 for the exponent 0. */
  private static Term smallPowers(Term power) {
    Term base = power.operand(0);
    Term exponent = power.operand(1);
    List<Term> conjuncts = new ArrayList<>();
    for (int small = 0; small <= (base instanceof Numeral ? 8 : 2); small++) {
      conjuncts.add(
          implies(
              equal(exponent, Terms.number(small)),
              equal(power, raise(base, Terms.number(small)))));
    }
    conjuncts.add(implies(and(less(ZERO, base), atMost(ZERO, exponent)), less(ZERO, power)));
    return and(conjuncts);
  }

  /** One more factor. */
  private static Term powerSteps() {
    Term.Var base = Terms.fresh(Sort.INT);
    Term.Var m = Terms.fresh(Sort.INT);
    Term.Var n = Terms.fresh(Sort.INT);
    return Quantifiers.forall(
        List.of(base, m, n),
        implies(
            and(atMost(ZERO, m), equal(n, Terms.plus(m, 1))),
            equal(POWER.apply(base, n), Terms.times(base, POWER.apply(base, m)))),
        List.of(POWER.apply(base, m), POWER.apply(base, n)));
  }
}
