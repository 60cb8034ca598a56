package induct.encode.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import com.google.common.collect.ImmutableList;
import induct.encode.core.Env;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymbolStem;
import induct.encode.rules.Recurrence.Measure;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * States the equation of one recursive definition, and what induction shows of it, on one domain of
 * its measured parameter. It must be used on the path on which its domain was evaluated, and its
 * lemmas are guarded by that whole path.
 *
 * <p>An equation alone is no axiom: {@code F(n) == 1 - F(n)} has no solution, and would prove
 * anything. So each lemma has the premise that the recursion {@linkplain #ends terminates} on the
 * domain or, for a function, that a solution exists. For {@code F(n) == IF n = 0 THEN 0 ELSE F(n -
 * 1) + 2} at k, the premise is that each n in {@code 0..k} but 0 has {@code n - 1} in {@code 0..k}
 * and below n.
 */
final class Unfolding {
  /** How many calls with literal arguments are unfolded below one that was written. */
  private static final int MAX_LITERAL_CALLS = 40;

  private static final int MAX_OTHER_CALLS = 3;

  private final Rules rules;
  private final Recurrence recurrence;
  private final RecursiveDefinition definition;
  private final SymbolStem stem;
  private final SymSet domain;
  private final RecursiveCalls calls;

  /**
   * @param stem the {@linkplain RecursiveDefinition#symbol symbol} of the definition
   */
  Unfolding(Rules rules, RecursiveDefinition definition, SymbolStem stem, SymSet domain) {
    this.rules = rules;
    this.recurrence = definition.recurrence();
    this.definition = definition;
    this.stem = stem;
    this.domain = domain;
    this.calls = new RecursiveCalls(rules, recurrence.self());
  }

  static Sym result(Rules rules, SymbolStem stem, List<Sym> arguments) {
    return Sym.of(stem.at(arguments.stream().map(rules.boxes::box).toList()).symbol(Sort.VALUE));
  }

  private Sym result(List<Sym> arguments) {
    return result(rules, stem, arguments);
  }

  /**
   * The result for these arguments, with notes that give its equation and what induction shows of
   * it.
   *
   * @param defined implies that the equation holds throughout the domain
   * @param relatives the same predicate on other values, which may imply this one
   */
  Sym at(List<Sym> arguments, Supplier<Term> defined, List<Unfolding> relatives) {
    Sym result = result(arguments);
    // Each equation of a fold within a fold brings several more. A result is right without them.
    if (rules.isStrained()) {
      return result;
    }
    Deque<List<Sym>> pending = new ArrayDeque<>(List.of(arguments));
    Set<Sym> unfolded = new HashSet<>(Set.of(result));
    if (arguments.size() == 1) {
      rules.members.listing(domain, MAX_LITERAL_CALLS).orElse(List.of()).stream()
          .map(part -> List.of(part.value()))
          .filter(point -> isLiteral(point.get(0)) && unfolded.add(result(point)))
          .forEach(pending::add);
    }
    Consumer<List<Sym>> unfoldToo =
        inner -> {
          int limit =
              isLiteral(inner.get(recurrence.measured())) ? MAX_LITERAL_CALLS : MAX_OTHER_CALLS;
          if (unfolded.size() < limit
              && result(inner) instanceof Sym.Scalar call
              && call.term().isGround()
              && unfolded.add(call)) {
            pending.add(inner);
          }
        };
    while (!pending.isEmpty() && !rules.isStrained()) {
      List<Sym> next = pending.poll();
      note(
          Schema.RECURSION_EQUATION,
          next,
          defined,
          () -> rules.equality.equal(result(next), body(next, unfoldToo)));
    }
    for (BiFunction<List<Sym>, Sym, Term> conjecture :
        Conjectures.about(rules, recurrence, definition.closure().env())) {
      Function<List<Sym>, Term> ofResult = any -> conjecture.apply(any, result(any));
      Function<List<Sym>, Term> ofBody = any -> conjecture.apply(any, body(any, unused -> {}));
      note(
          Schema.RECURSION_INDUCTION,
          arguments,
          this::ends,
          () -> byInduction(arguments, ofResult, ofBody, this));
    }
    Set<SymbolStem> compared = new HashSet<>(Set.of(stem));
    for (Unfolding relative : relatives) {
      if (Sym.SAME.equivalent(domain, relative.domain) && compared.add(relative.stem)) {
        note(
            Schema.RECURSION_IMPLICATION,
            arguments,
            () -> and(ends(), relative.ends()),
            () -> followsFrom(relative, arguments));
      }
    }
    return result;
  }

  /** By induction along the calls of the other predicate, which has the same domain. */
  private Term followsFrom(Unfolding other, List<Sym> arguments) {
    return byInduction(
        arguments,
        inner -> implies(truth(other.result(inner)), truth(result(inner))),
        inner -> implies(truth(other.body(inner, unused -> {})), truth(body(inner, unused -> {}))),
        other);
  }

  private Term truth(Sym value) {
    return rules.interpreter.truth(value);
  }

  private static boolean isLiteral(Sym value) {
    return value instanceof Sym.Struct
        || (value instanceof Sym.Scalar scalar && Terms.isLiteral(scalar.term()));
  }

  private void note(
      Schema schema, List<Sym> arguments, Supplier<Term> premise, Supplier<Term> claim) {
    Term inDomain = rules.sets.contains(domain, arguments.get(recurrence.measured()));
    rules.axioms.note(
        schema,
        ((Sym.Scalar) result(arguments)).term(),
        implies(and(inDomain, premise.get()), rules.path.under(inDomain, claim)));
  }

  /**
   * Well-founded induction: what holds of each body, given that it holds of its calls, holds of
   * all.
   */
  private Term byInduction(
      List<Sym> arguments,
      Function<List<Sym>, Term> ofResult,
      Function<List<Sym>, Term> ofBody,
      Unfolding caller) {
    Term step =
        forAllArguments(
            new ArrayList<>(),
            any ->
                implies(
                    calls.atCalls(
                        recurrence.body(), caller.bind(any, unused -> {}), ofResult, Terms.TRUE),
                    ofBody.apply(any)));
    return implies(step, ofResult.apply(arguments));
  }

  /**
   * The termination condition: every call stays in the domain, and lowers a measure that is bounded
   * below. It is TRUE if the path condition implies it.
   */
  Term ends() {
    return rules.path.establish(descends());
  }

  private Term descends() {
    Term measurable =
        recurrence.measure() == Measure.SET && domain instanceof SymSet.Powerset subsets
            ? rules.finiteness.finite(subsets.base())
            : rules.members.forall(domain, this::isMeasurable);
    return and(
        measurable,
        forAllArguments(
            new ArrayList<>(),
            any -> {
              Sym outer = any.get(recurrence.measured());
              return calls.atCalls(
                  recurrence.body(),
                  bind(any, unused -> {}),
                  inner -> isBelow(inner.get(recurrence.measured()), outer),
                  Terms.FALSE);
            }));
  }

  private Term isMeasurable(Sym value) {
    return switch (recurrence.measure()) {
      case NUMBER -> rules.sets.contains(Arithmetic.INT, value);
      case SET -> rules.finiteness.finite(rules.sets.of(value));
      case SEQUENCE -> rules.sequences.extent(value).isSequence();
    };
  }

  private Term isBelow(Sym inner, Sym outer) {
    Sets sets = rules.sets;
    Term smaller =
        switch (recurrence.measure()) {
          case NUMBER -> {
            Term from = rules.layouts.fit(Sort.INT, outer).leaf();
            BigInteger floor =
                recurrence
                    .thresholds()
                    .reduce(BigInteger.ZERO, BigInteger::min)
                    .subtract(BigInteger.ONE);
            yield and(
                Terms.less(rules.layouts.fit(Sort.INT, inner).leaf(), from),
                Terms.atMost(Terms.number(floor), from));
          }
          case SET ->
              and(
                  sets.isSubset(sets.of(inner), sets.of(outer)),
                  not(sets.isSubset(sets.of(outer), sets.of(inner))));
          case SEQUENCE ->
              Terms.less(
                  rules.sequences.extent(inner).length(), rules.sequences.extent(outer).length());
        };
    return and(sets.contains(domain, inner), smaller);
  }

  private Term forAllArguments(List<Sym> chosen, Function<List<Sym>, Term> claim) {
    if (chosen.size() == recurrence.parameters().size()) {
      return claim.apply(chosen);
    }
    return rules.members.forall(
        chosen.size() == recurrence.measured() ? domain : SymSet.EVERYTHING,
        next ->
            forAllArguments(ImmutableList.<Sym>builder().addAll(chosen).add(next).build(), claim));
  }

  private Sym body(List<Sym> arguments, Consumer<List<Sym>> onCall) {
    return rules.interpreter.value(recurrence.body(), bind(arguments, onCall));
  }

  private Env bind(List<Sym> arguments, Consumer<List<Sym>> onCall) {
    return definition.entered(
        arguments,
        inner -> {
          onCall.accept(inner);
          return result(inner);
        });
  }
}
