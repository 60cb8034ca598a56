package induct.encode;

import com.google.common.collect.Lists;
import induct.encode.core.Axiom;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Strength;
import induct.encode.rules.Cardinalities;
import induct.encode.rules.Choices;
import induct.encode.rules.Families.Described;
import induct.encode.rules.Families.Family;
import induct.encode.rules.Rules;
import induct.encode.rules.Sums;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sets that a query counts, sums over or chooses from, and the lemmas that relate them. */
final class SetLemmas {
  private static final int MAX_BASIC_SETS = 6;
  private static final int MAX_PAIRED_SETS = 12;
  private static final int MAX_DIAGRAM_SETS = 6;
  private static final int MAX_SETS_BESIDE_FAMILIES = 2;

  private final Rules rules;
  private final CountingLemmas counting;
  private final Group finite = new Group();
  private final Group counted = new Group();
  private final Group summed = new Group();
  private final Group chosen = new Group();

  /** Sets that the counted ones are likely to lie in. */
  private final Set<Described> wholes = new LinkedHashSet<>();

  /** Ground sets, and the families that are applied to bound variables. */
  private static final class Group {
    final Set<Described> ground = new LinkedHashSet<>();
    final Set<Family> open = new LinkedHashSet<>();

    void add(Described set) {
      if (isGround(set)) {
        ground.add(set);
      } else {
        open.add(set.family());
      }
    }

    void addAll(Group other) {
      ground.addAll(other.ground);
      open.addAll(other.open);
    }

    int size() {
      return ground.size() + open.size();
    }

    /** Each two sets that are alike, a family standing for any of its sets. */
    List<Pair> pairs(int limit, boolean withFamilies) {
      List<Described> sets = new ArrayList<>(ground.stream().limit(limit).toList());
      int particular = sets.size();
      open.stream().limit(withFamilies ? limit / 2 : 0).forEach(family -> sets.add(any(family)));
      List<Pair> pairs = new ArrayList<>();
      for (int i = 0; i < sets.size(); i++) {
        for (int j = i < particular ? i + 1 : i; j < sets.size(); j++) {
          Described second = i == j ? any(sets.get(j).family()) : sets.get(j);
          if (areAlike(sets.get(i), second)) {
            pairs.add(new Pair(sets.get(i), second));
          }
        }
      }
      return pairs;
    }
  }

  private record Pair(Described a, Described b) {
    Axiom triggered(Axiom lemma, Function<Described, Term> symbol) {
      return SetLemmas.triggered(lemma, List.of(a, b), symbol);
    }

    boolean isGround() {
      return SetLemmas.isGround(a) && SetLemmas.isGround(b);
    }

    boolean mayLieIn(Described whole) {
      return !whole.equals(a) && !whole.equals(b) && areAlike(a, whole);
    }
  }

  SetLemmas(Rules rules) {
    this.rules = rules;
    this.counting = new CountingLemmas(rules);
  }

  void addAll(SetLemmas other) {
    finite.addAll(other.finite);
    counted.addAll(other.counted);
    summed.addAll(other.summed);
    chosen.addAll(other.chosen);
    wholes.addAll(other.wholes);
  }

  int count() {
    return finite.size() + counted.size() + summed.size() + chosen.size();
  }

  boolean hasStrongerLemmas() {
    return finite.size() > 1 || summed.size() > 0 || chosen.size() > 0;
  }

  /**
   * Records the set that an application counts, sums over or chooses from, if it does.
   *
   * @return the lemma about that set alone, at the given arguments
   */
  Optional<Axiom> meet(Term.Application application, List<Term> arguments) {
    rules.families.describedBy(Kind.CHOICE, application).ifPresent(chosen::add);
    Optional<Described> sum = rules.families.describedBy(Kind.SUM, application);
    Optional<Described> set = rules.families.describedBy(Kind.COUNT, application);
    if (sum.isPresent()) {
      summed.add(sum.get());
      return Optional.of(rules.sums.ofOne(sum.get().with(arguments)));
    } else if (set.isPresent() && application.sort() == Sort.INT) {
      counted.add(set.get());
      rules.cardinalities.wholeOf(set.get()).ifPresent(wholes::add);
      return Optional.of(counting.ofOne(set.get().with(arguments)));
    }
    set.ifPresent(finite::add);
    return Optional.empty();
  }

  List<Axiom> lemmas(Strength strength) {
    List<Axiom> lemmas = new ArrayList<>();
    if (strength.includes(Strength.PAIRWISE)) {
      addPairwise(lemmas);
    } else {
      counted
          .pairs(MAX_BASIC_SETS, false)
          .forEach(pair -> lemmas.add(counting.ofPair(pair.a, pair.b, 1)));
    }
    if (strength.includes(Strength.FULL)) {
      addDiagrams(lemmas);
      for (Pair pair : summed.pairs(MAX_DIAGRAM_SETS, false)) {
        summed.ground.stream()
            .limit(MAX_DIAGRAM_SETS)
            .filter(pair::mayLieIn)
            .forEach(whole -> lemmas.add(rules.sums.ofParts(whole, pair.a, pair.b)));
      }
    }
    return lemmas;
  }

  private void addPairwise(List<Axiom> lemmas) {
    counted.open.forEach(family -> counting.ofInhabited(any(family)).ifPresent(lemmas::add));
    for (Pair pair : finite.pairs(MAX_PAIRED_SETS, true)) {
      lemmas.add(pair.triggered(counting.ofFiniteSubset(pair.a, pair.b), Cardinalities::isFinite));
    }
    for (Pair pair : counted.pairs(MAX_PAIRED_SETS, true)) {
      int named = pair.isGround() ? 2 : 1;
      lemmas.add(pair.triggered(counting.ofPair(pair.a, pair.b, named), Cardinalities::size));
    }
    for (Described whole : wholes.stream().limit(MAX_SETS_BESIDE_FAMILIES).toList()) {
      for (Pair pair : counted.pairs(MAX_BASIC_SETS, true)) {
        if (pair.mayLieIn(whole)) {
          Axiom lemma = counting.ofDisjoint(pair.a, pair.b, whole, pair.isGround());
          lemmas.add(pair.triggered(lemma, Cardinalities::size));
        }
      }
    }
    for (Pair pair : summed.pairs(MAX_PAIRED_SETS, true)) {
      lemmas.add(pair.triggered(rules.sums.ofPair(pair.a, pair.b), Sums::total));
    }
    for (Pair pair : chosen.pairs(MAX_PAIRED_SETS, true)) {
      lemmas.add(
          pair.triggered(rules.choices.extensionality(pair.a, pair.b), Choices::isInhabited));
    }
  }

  /**
   * One diagram of the particular sets, and for each family one of any two of its sets with a few
   * of those.
   */
  private void addDiagrams(List<Axiom> lemmas) {
    List<Described> particular =
        Stream.concat(wholes.stream().limit(1), counted.ground.stream()).distinct().toList();
    if (particular.size() > 1) {
      lemmas.add(counting.ofDiagram(particular.stream().limit(MAX_DIAGRAM_SETS).toList()));
    }
    for (Family family : counted.open) {
      List<Described> sets = new ArrayList<>(List.of(any(family), any(family)));
      Stream.concat(wholes.stream().limit(1), Lists.reverse(particular).stream())
          .distinct()
          .filter(set -> areAlike(set, sets.get(0)))
          .limit(MAX_SETS_BESIDE_FAMILIES)
          .forEach(sets::add);
      if (sets.size() > 2) {
        lemmas.add(triggered(counting.ofDiagram(sets), sets, Cardinalities::size));
      }
    }
  }

  private static boolean areAlike(Described first, Described second) {
    return first.family().shape().resembles(second.family().shape());
  }

  private static boolean isGround(Described set) {
    return set.arguments().stream().allMatch(Term::isGround);
  }

  private static Described any(Family family) {
    return new Described(
        family, List.copyOf(Quantifiers.freshCopies(family.template().parameters())));
  }

  private static Axiom triggered(
      Axiom lemma, List<Described> sets, Function<Described, Term> symbol) {
    List<Term> trigger = sets.stream().map(symbol).filter(term -> !term.isGround()).toList();
    return lemma.forall(trigger.stream().flatMap(term -> term.free().stream()).toList(), trigger);
  }
}
