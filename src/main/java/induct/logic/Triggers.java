package induct.logic;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.logic.Position.Use;
import induct.logic.Symbol.Standard;
import induct.logic.Term.Application;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.math.BigInteger;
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
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Chooses the triggers (patterns) by which E-matching instantiates quantifiers. A solver finds none
 * or too few under an alternation, and where a variable stands only under an inner quantifier,
 * under an offset, or in comparisons.
 *
 * <p>Such a variable gets a marker as its trigger: a new predicate, which axioms assert of the
 * terms that stand in the variable's argument positions. For {@code \A i : f(i + 1) > 0} the
 * trigger is {@code m(i)}, with the axiom {@code \A j : m(j - 1)} triggered by {@code f(j)}. This
 * is sound because every marker can mean TRUE.
 */
public final class Triggers {
  private static final int MAX_ALTERNATIVES = 6;
  private static final int MAX_COUNTED = 5;

  /** Which variables get a marker. */
  public enum Reach {
    NONE,
    /** Those that no trigger would cover. */
    NEEDY,
    /** All, and positions that share a variable anywhere share their terms. */
    ALL
  }

  private record Occurrence(Term term, boolean asserted, boolean denied) {}

  private final Reach reach;
  private final Map<Occurrence, Term> done = new HashMap<>();
  private final Map<Set<Use>, Symbol> markers = new HashMap<>();
  private final Map<Position, Set<Use>> kindred = new HashMap<>();
  private final Set<Term> axioms = new LinkedHashSet<>();
  private final List<Term> everything;
  private boolean staged;

  public Triggers(Collection<Term> formulas, Reach reach) {
    this.reach = reach;
    this.everything = reach == Reach.NONE ? List.of() : Traversal.subterms(formulas);
    for (Term term : reach == Reach.ALL ? everything : List.<Term>of()) {
      if (term instanceof Forall forall && forall.triggers().isEmpty()) {
        List<Term> subterms = Traversal.subterms(List.of(forall.body()));
        forall.variables().forEach(variable -> unite(Position.uses(variable, subterms)));
      }
    }
  }

  private void unite(Set<Use> uses) {
    Set<Use> united = new LinkedHashSet<>();
    uses.forEach(
        use ->
            united.addAll(
                kindred.getOrDefault(use.position(), Set.of(new Use(use.position(), Terms.ZERO)))));
    united.forEach(use -> kindred.put(use.position(), united));
  }

  /** What marks the terms; needed beside every formula that {@link #complete} has returned. */
  public List<Term> axioms() {
    return List.copyOf(axioms);
  }

  /**
   * Gives a high weight to quantifiers whose instances bring new Skolem terms, so that a solver
   * puts them off. They are the usual cause of matching loops.
   */
  @CanIgnoreReturnValue
  public Triggers staged(boolean wanted) {
    staged = wanted;
    return this;
  }

  /** The same formula with more triggers. */
  public Term complete(Term formula) {
    return complete(formula, true, false);
  }

  /** A formula under an equivalence or an IF is both asserted and denied. */
  private Term complete(Term term, boolean asserted, boolean denied) {
    if (term.quantifierDepth() == 0 || reach == Reach.NONE) {
      return term;
    }
    Occurrence occurrence = new Occurrence(term, asserted, denied);
    Term result = done.get(occurrence);
    if (result == null) {
      List<Term> operands = new ArrayList<>();
      for (Term operand : term.operands()) {
        boolean monotone =
            term instanceof Forall
                || term.is(Operator.AND)
                || term.is(Operator.OR)
                || (term.is(Operator.ITE) && term.sort() == Sort.BOOL && !operands.isEmpty());
        operands.add(
            term.is(Operator.NOT)
                ? complete(operand, denied, asserted)
                : complete(operand, asserted || !monotone, denied || !monotone));
      }
      result = Traversal.withOperands(term, operands);
      if (result instanceof Forall forall && forall.triggers().isEmpty()) {
        result = asserted ? withTriggers(forall) : withMarkedWitnesses(forall);
      }
      done.put(occurrence, result);
    }
    return result;
  }

  /**
   * Marks the Skolem terms that the solver will make for a negated quantifier, where they would be
   * the argument of no symbol, and so match no trigger.
   */
  private static Term withMarkedWitnesses(Forall denied) {
    List<Term> subterms = Traversal.subterms(List.of(denied.body()));
    List<Term> marks =
        denied.variables().stream()
            .filter(variable -> Position.uses(variable, subterms).isEmpty())
            .map(variable -> witnessMarker(variable).apply(variable))
            .toList();
    return Traversal.withOperands(denied, List.of(Terms.implies(Terms.and(marks), denied.body())));
  }

  private static Symbol witnessMarker(Var variable) {
    return markerSymbol("witness", variable);
  }

  private static Symbol markerSymbol(String name, Var variable) {
    return new Symbol("in-sight." + name, List.of(variable.sort()), Sort.BOOL, Standard.MARKER);
  }

  private Term withTriggers(Forall forall) {
    List<Term> subterms = Traversal.subterms(List.of(forall.body()));
    List<Term> natural = naturalTriggers(forall, subterms);
    List<Term> shifted = new ArrayList<>();
    List<Term> marked = new ArrayList<>();
    for (Var variable : forall.variables()) {
      Set<Use> uses = Position.uses(variable, subterms);
      Set<Use> offsets = new LinkedHashSet<>(uses.stream().filter(Use::isShifted).toList());
      if (!offsets.isEmpty()) {
        shifted.add(marker(variable, offsets, List.of()));
      }
      if (reach == Reach.ALL && !uses.isEmpty()) {
        marked.add(
            marker(
                variable, kindred.getOrDefault(uses.iterator().next().position(), uses), subterms));
      } else if (natural.stream().noneMatch(term -> term.free().contains(variable))) {
        marked.add(marker(variable, uses, subterms));
      }
    }
    Map<Set<Term>, List<Term>> alternatives = new LinkedHashMap<>();
    Consumer<List<Term>> add =
        trigger -> {
          if (alternatives.keySet().stream().noneMatch(trigger::containsAll)) {
            alternatives.put(Set.copyOf(trigger), trigger);
          }
        };
    if (reach == Reach.ALL) {
      add.accept(
          cover(forall.variables().size() <= 2 ? marked : leastBinding(natural), marked, forall));
    }
    add.accept(cover(natural, marked, forall));
    for (Term first : Iterables.concat(shifted, natural)) {
      add.accept(
          cover(
              List.of(first),
              ImmutableList.copyOf(Iterables.concat(shifted, natural, marked)),
              forall));
      add.accept(
          cover(List.of(first), ImmutableList.copyOf(Iterables.concat(natural, marked)), forall));
    }
    return Quantifiers.withTriggers(
        forall,
        alternatives.values().stream().limit(MAX_ALTERNATIVES).toList(),
        staged && Quantifiers.makesWitnesses(forall.body()));
  }

  /**
   * Of the terms with several variables the one with the fewest, which leaves the most to markers.
   */
  private static List<Term> leastBinding(List<Term> natural) {
    return Lists.reverse(natural).stream().filter(term -> term.free().size() > 1).limit(1).toList();
  }

  /** The smallest terms that a solver can match, those with the most variables first. */
  private static List<Term> naturalTriggers(Forall forall, List<Term> subterms) {
    Set<Term> matchable =
        new LinkedHashSet<>(subterms.stream().filter(term -> isCandidate(term, forall)).toList());
    Set<Term> tame = new LinkedHashSet<>(matchable);
    tame.removeIf(
        term -> subterms.stream().anyMatch(other -> isLargerInstance(other, term, forall)));
    Set<Var> covered = new HashSet<>();
    tame.forEach(term -> covered.addAll(own(term, forall)));
    matchable.removeIf(term -> !tame.contains(term) && covered.containsAll(own(term, forall)));
    return matchable.stream()
        .filter(
            term ->
                term.operands().stream()
                    .noneMatch(
                        inner ->
                            matchable.contains(inner)
                                && own(inner, forall).equals(own(term, forall))))
        .sorted(Comparator.comparing(term -> -own(term, forall).size()))
        .toList();
  }

  /**
   * Whether the pattern would start a matching loop: an instance of the body holds the term, which
   * matches the pattern again. The pattern {@code f(x)} does so in a body with {@code f(g(x))}.
   */
  private static boolean isLargerInstance(Term term, Term pattern, Forall forall) {
    if (!term.applies(((Application) pattern).symbol())) {
      return false;
    }
    boolean larger = false;
    for (int i = 0; i < term.operands().size(); i++) {
      if (!(pattern.operand(i) instanceof Var variable && forall.variables().contains(variable))
          && !pattern.operand(i).equals(term.operand(i))) {
        return false;
      }
      larger |=
          pattern.operand(i) instanceof Var
              && !(term.operand(i) instanceof Var)
              && !own(term.operand(i), forall).isEmpty();
    }
    return larger;
  }

  private static Set<Var> own(Term term, Forall forall) {
    Set<Var> own = new HashSet<>(term.free());
    own.retainAll(forall.variables());
    return own;
  }

  /** Takes terms, in order, as long as they bring new variables. */
  private static List<Term> cover(List<Term> first, List<Term> then, Forall forall) {
    List<Term> trigger = new ArrayList<>();
    Set<Var> covered = new HashSet<>();
    for (Term term : Iterables.concat(first, then)) {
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
        && !term.hasRole(Standard.MARKER)
        && isMatchable(term, forall);
  }

  private static boolean isMatchable(Term term, Forall forall) {
    boolean interpreted = term instanceof Term.Operation || term instanceof Forall;
    return (!interpreted
            || (own(term, forall).isEmpty() && (term.is(Operator.PLUS) || term.is(Operator.TIMES))))
        && term.operands().stream().allMatch(operand -> isMatchable(operand, forall));
  }

  /** Whether the term can be a trigger: an application, with nothing interpreted inside. */
  public static boolean isPattern(Term term) {
    return term instanceof Application
        && Traversal.subterms(List.of(term)).stream()
            .noneMatch(part -> part instanceof Term.Operation);
  }

  private Term marker(Var variable, Set<Use> uses, List<Term> subterms) {
    Symbol marker =
        uses.isEmpty()
            ? witnessMarker(variable)
            : markers.computeIfAbsent(
                uses, key -> markerSymbol(String.valueOf(markers.size()), variable));
    for (Use use : uses) {
      axioms.add(
          use.position()
              .wheneverFilled(
                  term -> marker.apply(use.isShifted() ? Terms.minus(term, use.offset()) : term)));
    }
    if (uses.isEmpty()) {
      everything.stream()
          .filter(term -> Skolemizer.isWitness(term) && term.sort() == variable.sort())
          .forEach(witness -> axioms.add(marker.apply(witness)));
    }
    for (Term term : subterms) {
      if ((term.is(Operator.EQUAL) || term.is(Operator.AT_MOST))
          && term.operands().contains(variable)) {
        Term bound = term.operand(1 - term.operands().indexOf(variable));
        if (bound.isGround() && (term.is(Operator.EQUAL) || uses.isEmpty())) {
          axioms.add(marker.apply(bound));
        } else if (term.is(Operator.EQUAL) && uses.isEmpty() && isPattern(bound)) {
          List<Var> any = Quantifiers.freshCopies(bound.free());
          Term pattern = Traversal.substitute(bound, bound.free(), any);
          axioms.add(Quantifiers.forall(any, marker.apply(pattern), List.of(pattern)));
        } else if (bound instanceof Application limit
            && !limit.operands().isEmpty()
            && term.is(Operator.AT_MOST)) {
          countUpTo(limit.symbol()).forEach(number -> axioms.add(marker.apply(number)));
        }
      }
    }
    return marker.apply(variable);
  }

  /** Where a bound exceeds a small number, the numbers up to it serve an argument by counting. */
  private List<Term> countUpTo(Symbol bound) {
    int highest = 0;
    for (Term term : everything) {
      if (term.is(Operator.AT_MOST)
          && term.isGround()
          && term.operand(0).applies(bound)
          && term.operand(1) instanceof Term.Numeral small
          && small.value().abs().compareTo(BigInteger.valueOf(MAX_COUNTED)) <= 0) {
        highest = Math.max(highest, small.value().intValueExact() + 1);
      }
    }
    return IntStream.rangeClosed(1, highest).mapToObj(Terms::number).toList();
  }
}
