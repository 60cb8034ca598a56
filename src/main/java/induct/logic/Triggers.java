package induct.logic;

import com.google.common.collect.Iterables;
import induct.logic.Term.Application;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives triggers to quantifiers for which a solver finds none or too few: where a variable stands
 * only under an inner quantifier, under an offset, or in comparisons. Such a variable is matched
 * against a marker, and the terms that stand in its positions are marked. Markers mean TRUE.
 */
public final class Triggers {
  private static final int MAX_ALTERNATIVES = 6;

  private record Position(Symbol symbol, int index, Term offset) {}

  private final Map<Term, Term> done = new HashMap<>();
  private final Map<Set<Position>, Symbol> markers = new HashMap<>();
  private final Set<Term> axioms = new LinkedHashSet<>();
  private final List<Term> witnesses;

  /** The witnesses among the formulas stand in for variables that are nobody's argument. */
  public Triggers(Collection<Term> formulas) {
    this.witnesses = Traversal.subterms(formulas).stream().filter(Skolemizer::isWitness).toList();
  }

  /** What marks the terms; needed beside every formula that {@link #complete} has returned. */
  public List<Term> axioms() {
    return List.copyOf(axioms);
  }

  /** The same formula with more triggers. */
  public Term complete(Term term) {
    if (term.quantifierDepth() == 0) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      result = Traversal.withOperands(term, term.operands().stream().map(this::complete).toList());
      if (result instanceof Forall forall && forall.triggers().isEmpty()) {
        result = withTriggers(forall);
      }
      done.put(term, result);
    }
    return result;
  }

  private Term withTriggers(Forall forall) {
    List<Term> subterms = Traversal.subterms(List.of(forall.body()));
    List<Term> candidates =
        new ArrayList<>(subterms.stream().filter(term -> isCandidate(term, forall)).toList());
    List<Term> marked = new ArrayList<>();
    for (Var variable : forall.variables()) {
      Set<Position> positions = positions(variable, subterms);
      boolean covered = candidates.stream().anyMatch(term -> term.free().contains(variable));
      if (covered) {
        positions.removeIf(position -> position.offset().equals(Terms.ZERO));
      }
      if (!covered || !positions.isEmpty()) {
        marked.add(marker(variable, positions, subterms).apply(variable));
      }
    }
    if (marked.isEmpty()) {
      return forall;
    }
    candidates.removeIf(
        term ->
            candidates.stream()
                .anyMatch(
                    inner ->
                        term.operands().contains(inner)
                            && own(inner, forall).equals(own(term, forall))));
    candidates.sort(Comparator.comparing(term -> -own(term, forall).size()));
    List<Term> all = Stream.concat(candidates.stream(), marked.stream()).toList();
    Map<Set<Term>, List<Term>> alternatives = new LinkedHashMap<>();
    for (Term first : Iterables.concat(marked, candidates)) {
      List<Term> trigger = cover(first, all, forall);
      alternatives.putIfAbsent(Set.copyOf(trigger), trigger);
    }
    return Quantifiers.withTriggers(
        forall, alternatives.values().stream().limit(MAX_ALTERNATIVES).toList());
  }

  private static Set<Var> own(Term term, Forall forall) {
    Set<Var> own = new HashSet<>(term.free());
    own.retainAll(forall.variables());
    return own;
  }

  private static List<Term> cover(Term first, List<Term> terms, Forall forall) {
    List<Term> trigger = new ArrayList<>(List.of(first));
    Set<Var> covered = own(first, forall);
    for (Term term : terms) {
      if (covered.addAll(own(term, forall))) {
        trigger.add(term);
      }
    }
    return trigger;
  }

  private static boolean isCandidate(Term term, Forall forall) {
    return term instanceof Application
        && !Quantifiers.isTrigger(term)
        && forall.body().free().containsAll(term.free())
        && !own(term, forall).isEmpty()
        && isMatchable(term, forall);
  }

  private static boolean isMatchable(Term term, Forall forall) {
    if (term instanceof Term.Operation || term instanceof Forall) {
      return own(term, forall).isEmpty()
          && (term.is(Operator.PLUS) || term.is(Operator.TIMES))
          && term.operands().stream().allMatch(operand -> isMatchable(operand, forall));
    }
    return term.operands().stream().allMatch(operand -> isMatchable(operand, forall));
  }

  private static Set<Position> positions(Var variable, List<Term> subterms) {
    Set<Position> positions = new LinkedHashSet<>();
    for (Term term : subterms) {
      for (int i = 0;
          term instanceof Application && !Quantifiers.isTrigger(term) && i < term.operands().size();
          i++) {
        Term argument = term.operand(i);
        Symbol symbol = ((Application) term).symbol();
        if (argument.equals(variable)) {
          positions.add(new Position(symbol, i, Terms.ZERO));
        } else if (argument.is(Operator.PLUS) && argument.free().equals(List.of(variable))) {
          int index = i;
          Linear.offsetOf(argument, variable)
              .ifPresent(offset -> positions.add(new Position(symbol, index, offset)));
        }
      }
    }
    return positions;
  }

  private Symbol marker(Var variable, Set<Position> positions, List<Term> subterms) {
    Symbol marker =
        positions.isEmpty()
            ? Symbol.of("marked.witness", Sort.BOOL, variable.sort())
            : markers.computeIfAbsent(
                positions,
                key -> Symbol.of("marked." + markers.size(), Sort.BOOL, variable.sort()));
    for (Position position : positions) {
      List<Var> arguments = position.symbol().parameters().stream().map(Terms::fresh).toList();
      Term argument = arguments.get(position.index());
      Term wanted =
          position.offset().equals(Terms.ZERO)
              ? argument
              : Terms.minus(argument, position.offset());
      axioms.add(
          Quantifiers.forall(
              arguments,
              marker.apply(wanted),
              List.of(position.symbol().apply(List.<Term>copyOf(arguments)))));
    }
    if (positions.isEmpty()) {
      witnesses.stream()
          .filter(witness -> witness.sort() == variable.sort())
          .forEach(witness -> axioms.add(marker.apply(witness)));
    }
    for (Term term : subterms) {
      if ((term.is(Operator.EQUAL) || term.is(Operator.AT_MOST))
          && term.operands().contains(variable)) {
        term.operands().stream()
            .filter(Term::isGround)
            .forEach(bound -> axioms.add(marker.apply(bound)));
      }
    }
    return marker;
  }
}
