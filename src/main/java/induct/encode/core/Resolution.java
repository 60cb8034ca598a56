package induct.encode.core;

import induct.logic.Quantifiers;
import induct.logic.Term;
import induct.logic.Term.Application;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Derives a guard from one hypothesis in one step, which spares most columns a solver for {@link
 * Entailments}. From {@code \A p \in P : next[p] \in P \/ next[p] = nil} it gets {@code next[q] \in
 * P} where {@code q \in P} and {@code next[q] # nil} are known.
 */
final class Resolution {
  /** For each hypothesis, the applications that have all its variables among their arguments. */
  private final Map<Forall, List<Application>> patterns = new HashMap<>();

  /**
   * Whether the hypothesis has an instance of which each disjunct says the guard or is known to be
   * false.
   */
  boolean yields(Term hypothesis, Term guard, Predicate<Term> isKnown) {
    List<Term> wanted = Terms.conjuncts(guard);
    Predicate<Term> says = disjunct -> Terms.conjuncts(disjunct).containsAll(wanted);
    return instances(hypothesis, guard)
        .map(instance -> instance.is(Operator.OR) ? instance.operands() : List.of(instance))
        .filter(disjuncts -> disjuncts.stream().anyMatch(says))
        .anyMatch(
            disjuncts ->
                disjuncts.stream().allMatch(says.or(each -> isKnown.test(Terms.not(each)))));
  }

  /** Those that share an application with the guard. Any instance would be sound. */
  private Stream<Term> instances(Term hypothesis, Term guard) {
    if (!(hypothesis instanceof Forall forall)) {
      return hypothesis.is(Operator.OR) ? Stream.of(hypothesis) : Stream.empty();
    }
    List<Application> own = patterns.computeIfAbsent(forall, Resolution::patternsOf);
    return (own.isEmpty() ? Stream.<Term>empty() : Traversal.subterms(List.of(guard)).stream())
        .flatMap(
            term ->
                own.stream()
                    .filter(pattern -> term.applies(pattern.symbol()))
                    .map(pattern -> instance(forall, pattern, term)))
        .distinct();
  }

  private static Term instance(Forall forall, Application pattern, Term match) {
    return Quantifiers.instantiate(
        forall,
        forall.variables().stream()
            .map(variable -> match.operand(pattern.operands().indexOf(variable)))
            .toList());
  }

  private static List<Application> patternsOf(Forall forall) {
    return forall.quantifierDepth() > 1
        ? List.of()
        : Traversal.subterms(List.of(forall.body())).stream()
            .filter(term -> term.operands().containsAll(forall.variables()))
            .filter(Application.class::isInstance)
            .map(Application.class::cast)
            .toList();
  }
}
