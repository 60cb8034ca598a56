package induct.encode;

import com.google.common.collect.Lists;
import induct.encode.Families.Described;
import induct.encode.Families.Family;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Application;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Gathers the axioms and lemmas for the symbols of a query, each once. An application without
 * variables gets its own instance; only a symbol applied to variables costs a quantifier.
 */
public final class Theory {
  private static final int MAX_BASIC_SETS = 6;
  private static final int MAX_PAIRED_SETS = 12;
  private static final int MAX_DIAGRAM_SETS = 6;
  private static final int MAX_SETS_BESIDE_FAMILIES = 2;

  private static final BigInteger MAX_NAMED = BigInteger.valueOf(5);

  private final Context context;
  private final Facts.Scope scope;
  private final Strength strength;
  private final CountingLemmas counting;
  private final Set<Symbol> symbols = new HashSet<>();
  private final Set<Symbol> generalised = new HashSet<>();
  private final Set<Term> instantiated = new HashSet<>();
  private final Set<Term> stated = new HashSet<>();
  private final Sighted finite = new Sighted();
  private final Sighted counted = new Sighted();
  private final Set<Described> wholes = new LinkedHashSet<>();
  private final Sighted summed = new Sighted();
  private final Sighted chosen = new Sighted();

  /** Sets that a query speaks of: particular ones, and families applied to variables. */
  private static final class Sighted {
    final Set<Described> ground = new LinkedHashSet<>();
    final Set<Family> open = new LinkedHashSet<>();

    void add(Described set) {
      if (isGround(set)) {
        ground.add(set);
      } else {
        open.add(set.family());
      }
    }

    void addAll(Sighted other) {
      ground.addAll(other.ground);
      open.addAll(other.open);
    }

    int size() {
      return ground.size() + open.size();
    }

    /** Each two sets that are alike, a family standing for any of its sets. */
    void forEachPair(int limit, boolean withFamilies, BiConsumer<Described, Described> action) {
      List<Described> firsts = new ArrayList<>(ground.stream().limit(limit).toList());
      int particular = firsts.size();
      open.stream().limit(withFamilies ? limit / 2 : 0).forEach(family -> firsts.add(any(family)));
      for (int i = 0; i < firsts.size(); i++) {
        for (int j = i < particular ? i + 1 : i; j < firsts.size(); j++) {
          Described second = i == j ? any(firsts.get(j).family()) : firsts.get(j);
          if (firsts.get(i).family().shape().resembles(second.family().shape())) {
            action.accept(firsts.get(i), second);
          }
        }
      }
    }
  }

  Theory(Context context, Facts.Scope scope, Strength strength) {
    this.scope = scope;
    this.context = context;
    this.strength = strength;
    this.counting = new CountingLemmas(context);
  }

  /** A theory that has stated what this one has, and goes on by itself. */
  public Theory copy() {
    return copy(scope);
  }

  /** A copy for a situation that extends this theory's own. */
  public Theory copyFor(Situation inner) {
    return copy(inner.scope());
  }

  private Theory copy(Facts.Scope inner) {
    Theory copy = new Theory(context, inner, strength);
    copy.symbols.addAll(symbols);
    copy.generalised.addAll(generalised);
    copy.instantiated.addAll(instantiated);
    copy.stated.addAll(stated);
    copy.finite.addAll(finite);
    copy.counted.addAll(counted);
    copy.chosen.addAll(chosen);
    copy.wholes.addAll(wholes);
    copy.summed.addAll(summed);
    return copy;
  }

  /** Whether a stronger theory may have more to say about the formulas seen so far. */
  public boolean canGrow() {
    return strength == Strength.BARE
        || finite.size() > 1
        || summed.size() > 0
        || chosen.size() > 0
        || symbols.stream()
            .anyMatch(
                symbol ->
                    context.axioms.schemas(symbol).stream()
                        .anyMatch(schema -> !strength.includes(schema.from())));
  }

  /** The axioms that the formulas need and that have not been stated yet. Put the goal first. */
  public List<Term> axiomsFor(Collection<Term> formulas) {
    context.beginFormula();
    List<Term> axioms = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    int sighted = sightedCount();
    close(formulas, seen, axioms);
    if (sightedCount() > sighted) {
      List<Term> lemmas = new ArrayList<>(lemmasOnSets());
      lemmas.removeIf(lemma -> !stated.add(lemma));
      axioms.addAll(lemmas);
      close(lemmas, seen, axioms);
    }
    context.hazards.clear();
    return axioms;
  }

  private int sightedCount() {
    return finite.size() + counted.size() + summed.size() + chosen.size();
  }

  private void close(Collection<Term> formulas, Set<Term> seen, List<Term> axioms) {
    Deque<Term> pending = new ArrayDeque<>(formulas);
    Consumer<Term> state =
        axiom -> {
          if (!axiom.isTrue() && stated.add(axiom)) {
            axioms.add(axiom);
            pending.add(axiom);
          }
        };
    while (!pending.isEmpty()) {
      Traversal.visit(
          pending.poll(),
          seen,
          term -> {
            if (term instanceof Application application) {
              describe(application, state);
            } else if (term.is(Term.Operator.EQUAL) || term.is(Term.Operator.AT_MOST)) {
              nameMembers(term, state);
            }
          });
    }
  }

  private void describe(Application application, Consumer<Term> state) {
    Axioms axioms = context.axioms;
    Symbol symbol = application.symbol();
    if (!symbol.name().startsWith("tla.")) {
      return;
    }
    if (symbols.add(symbol)) {
      axioms.lemmas(symbol).stream()
          .filter(lemma -> strength.includes(lemma.from()))
          .forEach(lemma -> state.accept(lemma.formula().get()));
    }
    boolean explained = strength.includes(Strength.BASIC);
    if (explained) {
      axioms.notes(application, scope).forEach(state);
    }
    if (application.isGround() ? instantiated.add(application) : generalised.add(symbol)) {
      List<Var> variables =
          application.isGround() ? List.of() : Quantifiers.freshCopies(application.operands());
      Term subject =
          application.isGround() ? application : symbol.apply(List.<Term>copyOf(variables));
      for (Axioms.Schema schema : List.copyOf(axioms.schemas(symbol))) {
        if (strength.includes(schema.from())) {
          state.accept(
              Quantifiers.forall(variables, schema.about().apply(subject), List.of(subject)));
        }
      }
      if (explained) {
        explain(application, subject, state);
      }
    }
  }

  /** States what is known of the size, sum or choice that the application may be. */
  private void explain(Application application, Term subject, Consumer<Term> state) {
    List<Var> variables = subject.free();

    context
        .cardinalities
        .describedBy(application)
        .ifPresent(
            set -> {
              (application.sort() == Sort.INT ? counted : finite).add(set);
              if (application.sort() == Sort.INT) {
                context.cardinalities.wholeOf(set).ifPresent(wholes::add);
                state.accept(
                    Quantifiers.forall(
                        variables, counting.ofOne(set.with(subject.operands())), List.of(subject)));
              }
            });
    context
        .sums
        .describedBy(application)
        .ifPresent(
            sum -> {
              summed.add(sum);
              state.accept(
                  Quantifiers.forall(
                      variables,
                      context.sums.ofOne(sum.with(subject.operands())),
                      List.of(subject)));
            });
    context.choices.describedBy(application).ifPresent(chosen::add);
  }

  /** A set whose size is compared with a small number has its members named. */
  private void nameMembers(Term comparison, Consumer<Term> state) {
    for (int side = 0; side < 2; side++) {
      if (comparison.operand(side) instanceof Application size
          && size.isGround()
          && comparison.operand(1 - side) instanceof Term.Numeral bound
          && bound.value().compareTo(BigInteger.ONE) > 0
          && bound.value().compareTo(MAX_NAMED) <= 0) {
        context
            .cardinalities
            .describedBy(size)
            .filter(
                set -> set.family().shape().layouts().size() == 1 && instantiated.add(comparison))
            .ifPresent(set -> state.accept(counting.ofSmall(set, bound.value().intValueExact())));
      }
    }
  }

  private List<Term> lemmasOnSets() {
    List<Term> lemmas = new ArrayList<>();
    boolean pairwise = strength.includes(Strength.PAIRWISE);
    if (pairwise) {
      finite.forEachPair(
          MAX_PAIRED_SETS,
          true,
          (a, b) ->
              lemmas.add(
                  triggered(
                      Terms.and(counting.ofFiniteSubset(a, b), counting.ofFiniteSubset(b, a)),
                      List.of(a, b),
                      Cardinalities::isFinite)));
      counted.forEachPair(
          MAX_PAIRED_SETS,
          true,
          (a, b) ->
              lemmas.add(
                  triggered(
                      counting.ofPair(a, b, isGround(a) && isGround(b) ? 2 : 1),
                      List.of(a, b),
                      Cardinalities::size)));
      addDisjointness(lemmas);
      summed.forEachPair(
          MAX_PAIRED_SETS,
          true,
          (a, b) -> lemmas.add(triggered(context.sums.ofPair(a, b), List.of(a, b), Sums::total)));
      chosen.forEachPair(
          MAX_PAIRED_SETS,
          true,
          (a, b) ->
              lemmas.add(
                  triggered(
                      context.choices.extensionality(a, b), List.of(a, b), Choices::trigger)));
    } else {
      counted.forEachPair(MAX_BASIC_SETS, false, (a, b) -> lemmas.add(counting.ofPair(a, b, 1)));
    }
    if (strength.includes(Strength.FULL)) {
      addDiagrams(lemmas);
      summed.forEachPair(
          MAX_DIAGRAM_SETS,
          false,
          (a, b) ->
              summed.ground.stream()
                  .limit(MAX_DIAGRAM_SETS)
                  .filter(
                      whole ->
                          !whole.equals(a)
                              && !whole.equals(b)
                              && whole.family().shape().resembles(a.family().shape()))
                  .forEach(whole -> lemmas.add(context.sums.ofParts(whole, a, b))));
    }
    return lemmas;
  }

  /**
   * One diagram of the particular sets, and for each family one of any two of its sets with a few
   * of those.
   */
  private void addDiagrams(List<Term> lemmas) {
    List<Described> particular =
        Stream.concat(wholes.stream().limit(1), counted.ground.stream()).distinct().toList();
    if (particular.size() > 1) {
      lemmas.add(counting.ofDiagram(particular.stream().limit(MAX_DIAGRAM_SETS).toList()));
    }
    for (Family family : counted.open) {
      List<Described> sets = new ArrayList<>(List.of(any(family), any(family)));
      Stream.concat(wholes.stream().limit(1), Lists.reverse(particular).stream())
          .distinct()
          .filter(set -> set.family().shape().resembles(family.shape()))
          .limit(MAX_SETS_BESIDE_FAMILIES)
          .forEach(sets::add);
      if (sets.size() > 2) {
        lemmas.add(triggered(counting.ofDiagram(sets), sets, Cardinalities::size));
      }
    }
  }

  private static boolean isGround(Described set) {
    return set.arguments().stream().allMatch(Term::isGround);
  }

  /** For each two sets, within a set that some counted set is known to lie in. */
  private void addDisjointness(List<Term> lemmas) {
    for (Described whole : wholes.stream().limit(MAX_SETS_BESIDE_FAMILIES).toList()) {
      counted.forEachPair(
          MAX_BASIC_SETS,
          true,
          (a, b) -> {
            if (!a.equals(whole)
                && !b.equals(whole)
                && a.family().shape().resembles(whole.family().shape())) {
              lemmas.add(
                  triggered(counting.ofDisjoint(a, b, whole), List.of(a, b), Cardinalities::size));
            }
          });
    }
  }

  private static Described any(Family family) {
    return new Described(
        family, List.copyOf(Quantifiers.freshCopies(family.template().parameters())));
  }

  private static Term triggered(
      Term lemma, List<Described> sets, Function<Described, Term> symbol) {
    List<Term> trigger = sets.stream().map(symbol).filter(term -> !term.isGround()).toList();
    return Quantifiers.forall(
        trigger.stream().flatMap(term -> term.free().stream()).toList(), lemma, trigger);
  }
}
