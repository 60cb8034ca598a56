package induct.finite;

import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.not;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.finite.rules.Unknown;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Narrows the models of a satisfiable session by granting wishes, which are soft constraints, the
 * earlier before the later. What it grants stays asserted, and the session stays satisfiable.
 */
public final class Minimiser {
  /** Integers up to this size are small enough to be wished down all together. */
  private static final int SMALL = 4;

  private final FiniteSession session;

  public Minimiser(FiniteSession session) {
    this.session = session;
  }

  /**
   * Integers within their windows and a natural reading; then the least instance, small integers,
   * few members, and plain values.
   */
  void minimise(Constraints problem) {
    grant(problem.small());
    if (problem.instance().stage.reading().isPerverse()) {
      grantInOrder(problem.instance().presumptions.stream().map(Presumption::holds).toList());
    }
    terms(problem.sizing(), Unknown.Role.NUMBER).forEach(number -> shrink(List.of(number)));
    grantInOrder(wishes(problem.sizing(), Unknown.Role.PRESENCE));
    grantInOrder(wishes(problem.others(), Unknown.Role.TYPED));
    List<Unknown> all =
        Stream.concat(problem.sizing().stream(), problem.others().stream()).toList();
    List<Term> numbers = terms(problem.others(), Unknown.Role.NUMBER);
    BigInteger greatest = BigInteger.valueOf(SMALL);
    if (grant(within(numbers, greatest))) {
      greatest = shrink(numbers);
    } else {
      grantMost(
          numbers.stream()
              .map(number -> within(List.of(number), BigInteger.valueOf(SMALL)))
              .toList());
      numbers.forEach(number -> shrink(List.of(number)));
    }
    grantMost(Lists.reverse(wishes(problem.others(), Unknown.Role.PRESENCE))).forEach(this::grant);
    List<Term> wishes = new ArrayList<>();
    terms(all, Unknown.Role.NUMBER).forEach(number -> wishes.add(atMost(Terms.ZERO, number)));

    for (int bound = Math.min(greatest.intValue(), SMALL) - 1; bound >= 0; bound--) {
      for (Term number : numbers) {
        wishes.add(within(List.of(number), BigInteger.valueOf(bound)));
      }
    }
    wishes.addAll(wishes(all, Unknown.Role.FIRST));
    wishes.addAll(wishes(all, Unknown.Role.FLAG));
    grantMost(wishes);
  }

  private static List<Term> terms(List<Unknown> unknowns, Unknown.Role role) {
    return unknowns.stream().filter(unknown -> unknown.role() == role).map(Unknown::term).toList();
  }

  private static List<Term> wishes(List<Unknown> unknowns, Unknown.Role role) {
    return terms(unknowns, role).stream()
        .map(flag -> role == Unknown.Role.FIRST || role == Unknown.Role.TYPED ? flag : not(flag))
        .toList();
  }

  /** Finds and asserts the least bound on the size of all the integers. */
  @CanIgnoreReturnValue
  private BigInteger shrink(List<Term> numbers) {
    BigInteger refused = BigInteger.ONE.negate();
    BigInteger granted = BigInteger.ZERO;
    while (!grant(within(numbers, granted))) {
      if (session.isOver() || granted.bitLength() > 4_096) {
        return granted;
      }
      refused = granted;
      granted =
          granted.intValue() < SMALL && granted.bitLength() < 8
              ? granted.add(BigInteger.ONE)
              : granted.multiply(granted);
    }
    while (granted.subtract(refused).compareTo(BigInteger.ONE) > 0 && !session.isOver()) {
      BigInteger middle = granted.add(refused).shiftRight(1);
      if (grant(within(numbers, middle))) {
        granted = middle;
      } else {
        refused = middle;
      }
    }
    return granted;
  }

  private static Term within(List<Term> numbers, BigInteger bound) {
    return and(
        numbers.stream()
            .map(
                number ->
                    and(
                        atMost(Terms.number(bound.negate()), number),
                        atMost(number, Terms.number(bound))))
            .toList());
  }

  /** Asserts the wish if some model allows it. */
  @CanIgnoreReturnValue
  public boolean grant(Term wish) {
    return wish.isTrue() || grantMost(List.of(wish)).isEmpty();
  }

  /** Grants each wish that those granted before it allow. */
  public void grantInOrder(List<Term> wishes) {
    if (!grant(and(wishes)) && wishes.size() > 1) {
      grantInOrder(wishes.subList(0, wishes.size() / 2));
      grantInOrder(wishes.subList(wishes.size() / 2, wishes.size()));
    }
  }

  /** Drops the last wish of each conflict until the rest can be asserted; returns those dropped. */
  @CanIgnoreReturnValue
  public List<Term> grantMost(List<Term> wishes) {
    List<Term> kept = new ArrayList<>(new LinkedHashSet<>(wishes));
    while (!kept.isEmpty() && !session.isOver()) {
      Answer answer = session.check(kept);
      if (answer instanceof Answer.Satisfiable) {
        session.add(and(kept));
        return wishes.stream().filter(Predicate.not(Set.copyOf(kept)::contains)).toList();
      } else if (!(answer instanceof Answer.Unsatisfiable conflict && !conflict.core().isEmpty())) {
        break;
      } else {
        kept.remove(Iterables.getLast(conflict.core()));
      }
    }
    return wishes;
  }
}
