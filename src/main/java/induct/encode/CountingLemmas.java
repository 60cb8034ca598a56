package induct.encode;

import static induct.encode.rules.Cardinalities.isFinite;
import static induct.encode.rules.Cardinalities.size;
import static induct.logic.Terms.ZERO;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.or;
import static induct.logic.Terms.plus;

import com.google.common.collect.ImmutableList;
import induct.encode.core.Axiom;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymbolStem;
import induct.encode.rules.Differences;
import induct.encode.rules.Families.Described;
import induct.encode.rules.Rules;
import induct.encode.rules.Sets;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Triggers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Lemmas about the sizes of finite sets, instantiated for given sets. */
final class CountingLemmas {
  private final Rules rules;
  private final Differences differences;

  CountingLemmas(Rules rules) {
    this.rules = rules;
    this.differences = new Differences(rules);
  }

  /** A size is 0 for the empty set alone, and 1 for singletons alone. */
  Axiom ofOne(Described set) {
    Term empty = isEmpty(set.asSet());
    return Schema.SIZE_ZERO_OR_ONE.instance(
        and(
            implies(isFinite(set), countsUpTo(1, size(set), set.asSet())),
            implies(empty, isFinite(set))));
  }

  /**
   * Brings the size of a set of the family into play wherever something is known to be in that set.
   * Empty unless one application, such as {@code f[i]} for the set {@code {x : x \in f[i]}}, tells
   * both the set and the member.
   */
  Optional<Axiom> ofInhabited(Described any) {
    Term member = any.membership().orElse(Terms.FALSE);
    Term claim = implies(and(member, isFinite(any)), atMost(Terms.ONE, size(any)));
    return Terms.conjuncts(member).stream()
        .filter(part -> Triggers.isPattern(part) && part.free().containsAll(claim.free()))
        .findFirst()
        .map(part -> Schema.SIZE_OF_INHABITED.instance(claim).forall(claim.free(), List.of(part)));
  }

  /** Of two sets, either is finite if it is a subset of the other and that is finite. */
  Axiom ofFiniteSubset(Described first, Described second) {
    return Schema.FINITE_SUBSET.instance(
        and(isFiniteIfSubset(first, second), isFiniteIfSubset(second, first)));
  }

  private Term isFiniteIfSubset(Described part, Described whole) {
    return implies(
        and(isFinite(whole), rules.sets.isSubset(part.asSet(), whole.asSet())), isFinite(part));
  }

  /**
   * The sizes of two finite sets differ by the members that only one of them has.
   *
   * @param named how many of those members get an existential quantifier, and so a Skolem constant
   */
  Axiom ofPair(Described first, Described second, int named) {
    List<Described> both = List.of(first, second);
    SymSet differing =
        new SymSet.Filter(
            differences.support(both), x -> Terms.not(equal(has(first, x), has(second, x))));
    return Schema.SIZE_DIFFERENCE.instance(
        implies(
            and(isFinite(first), isFinite(second)),
            differences.takingOut(
                named,
                Terms.minus(size(first), size(second)),
                differing,
                x -> Terms.ite(has(first, x), Terms.ONE, Terms.number(-1)))));
  }

  /**
   * Disjoint subsets of a finite set have together no more members than it. So majorities meet.
   *
   * @param exact whether to add that they have as many if they cover it, which costs a witness
   */
  Axiom ofDisjoint(Described first, Described second, Described whole, boolean exact) {
    Sets sets = rules.sets;
    Term sum = plus(size(first), size(second));
    Term cover =
        exact
            ? rules.members.forall(whole.asSet(), x -> or(has(first, x), has(second, x)))
            : Terms.FALSE;
    return Schema.DISJOINT_SUBSETS.instance(
        implies(
            and(
                isFinite(whole),
                sets.isSubset(first.asSet(), whole.asSet()),
                sets.isSubset(second.asSet(), whole.asSet()),
                rules.members.forall(first.asSet(), x -> Terms.not(has(second, x)))),
            and(atMost(sum, size(whole)), implies(cover, equal(sum, size(whole))))));
  }

  private Term has(Described set, Sym x) {
    return rules.sets.contains(set.asSet(), x);
  }

  /** A finite set is the disjoint union of its regions in a Venn diagram. */
  Axiom ofDiagram(List<Described> sets) {
    List<Term> conjuncts = new ArrayList<>();
    List<Term> sums = new ArrayList<>(Collections.nCopies(sets.size(), ZERO));
    for (int region = 1; region < 1 << sets.size(); region++) {
      Term size = regionSize(sets, region);
      List<Term> insideFinite = new ArrayList<>();
      for (int i = 0; i < sets.size(); i++) {
        if (isInside(region, i)) {
          insideFinite.add(isFinite(sets.get(i)));
          sums.set(i, plus(sums.get(i), size));
        }
      }
      conjuncts.add(implies(or(insideFinite), isZeroWhenEmpty(size, region(sets, region))));
    }
    for (int i = 0; i < sets.size(); i++) {
      conjuncts.add(implies(isFinite(sets.get(i)), equal(size(sets.get(i)), sums.get(i))));
    }
    return Schema.VENN_DIAGRAM.instance(and(conjuncts));
  }

  private static boolean isInside(int region, int set) {
    return (region >> set & 1) == 1;
  }

  /** What is in the sets whose bits are set, and in none of the others. */
  private SymSet region(List<Described> sets, int region) {
    return new SymSet.Filter(
        sets.get(Integer.numberOfTrailingZeros(region)).asSet(),
        x -> {
          List<Term> conditions = new ArrayList<>();
          for (int i = 0; i < sets.size(); i++) {
            conditions.add(equal(has(sets.get(i), x), Terms.bool(isInside(region, i))));
          }
          return and(conditions);
        });
  }

  private static Term regionSize(List<Described> sets, int region) {
    SymbolStem stem = Kind.OTHER.named("region" + region).stem();
    for (Described set : sets) {
      stem = stem.part(set.family().template().id()).at(set.arguments());
    }
    return stem.symbol(Sort.INT);
  }

  private Term isEmpty(SymSet set) {
    return rules.members.forall(set, member -> Terms.FALSE);
  }

  private Term isZeroWhenEmpty(Term size, SymSet set) {
    return and(atMost(ZERO, size), equal(equal(size, ZERO), isEmpty(set)));
  }

  /**
   * A finite set of size n, for n up to the bound, has n distinct members and no other. A larger
   * one has more than the bound.
   */
  Axiom ofSmall(Described set, int bound) {
    return Schema.SMALL_SIZE.instance(
        implies(isFinite(set), countsUpTo(bound, size(set), set.asSet())));
  }

  private Term countsUpTo(int bound, Term size, SymSet set) {
    return and(atMost(ZERO, size), counting(bound, size, set, List.of()));
  }

  private Term counting(int bound, Term size, SymSet set, List<Sym> named) {
    SymSet others = rules.sets.difference(set, new SymSet.Listed(named));
    Term more =
        rules.members.exists(
            others,
            next ->
                named.size() == bound
                    ? Terms.TRUE
                    : counting(
                        bound,
                        size,
                        set,
                        ImmutableList.<Sym>builder().addAll(named).add(next).build()));
    Term count = Terms.number(named.size());
    return or(and(equal(size, count), isEmpty(others)), and(Terms.less(count, size), more));
  }
}
