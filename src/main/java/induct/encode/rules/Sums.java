package induct.encode.rules;

import static induct.logic.Terms.ZERO;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.ite;
import static induct.logic.Terms.minus;
import static induct.logic.Terms.not;
import static induct.logic.Terms.plus;

import induct.encode.core.Axiom;
import induct.encode.core.Construct.Kind;
import induct.encode.core.PathCondition;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.rules.Families.Described;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Sums of integers over finite sets, and the lemmas that relate them. */
public final class Sums {
  private static final int MAX_LISTED = 12;

  private final Rules rules;
  private final Differences differences;

  Sums(Rules rules) {
    this.rules = rules;
    this.differences = new Differences(rules);
  }

  /** The sum of the weights of the members, given that the set is finite. */
  Term of(SymSet set, Function<Sym, Term> weight) {
    Optional<List<Members.Part>> listing = rules.members.listing(set, MAX_LISTED);
    if (listing.isPresent()) {
      return rules.cardinalities.sumOverDistinct(listing.get(), weight);
    }
    PathCondition.Tracked<Sum> sum = rules.path.track(() -> describe(set, weight));
    rules.axioms.note(Schema.SUM_BY_STRUCTURE, sum.result().total(), sum.map(Sum::lemma));
    return sum.result().total();
  }

  /** The symbol of a sum, and what the structure of its set says about it. */
  private record Sum(Term total, Term lemma) {}

  private Sum describe(SymSet set, Function<Sym, Term> weight) {
    Described described = rules.families.describe(Kind.SUM.named("sum"), set, Optional.of(weight));
    Term total = total(described);
    rules.families.register(total, described);
    return new Sum(
        total,
        implies(
            rules.finiteness.finite(set),
            and(
                isFinite(described),
                evenWeights(set, weight, total),
                rules.reindexing.equation(
                    total, described, index -> described.weight(0, List.of(index)), this::of))));
  }

  /** A sum of equal weights is a product. */
  private Term evenWeights(SymSet set, Function<Sym, Term> weight, Term total) {
    Set<Term> weights = new HashSet<>();
    for (Members.Part part : rules.members.parts(set)) {
      Term each = rules.path.under(part.guard(), () -> weight.apply(part.value()));
      if (!Collections.disjoint(each.free(), part.variables())) {
        return Terms.TRUE;
      }
      weights.add(each);
    }
    return weights.size() == 1
        ? equal(total, Terms.times(weights.iterator().next(), rules.cardinalities.count(set)))
        : Terms.TRUE;
  }

  public static Term total(Described sum) {
    return sum.symbol("total", Sort.INT);
  }

  private static Term isFinite(Described sum) {
    return sum.symbol("finite", Sort.BOOL);
  }

  /** The weight of a member, and 0 for anything else. */
  private Term share(Described sum, Sym x) {
    Sym weight =
        rules.layouts.dispatch(
            sum.family().shape(), x, (index, leaves) -> Sym.of(sum.weight(index, leaves)));
    return ite(
        rules.sets.contains(sum.asSet(), x), rules.layouts.fit(Sort.INT, weight).leaf(), ZERO);
  }

  public Axiom ofOne(Described sum) {
    return Schema.SUM_SIGN.instance(
        implies(isFinite(sum), bySigns(total(sum), sum.asSet(), x -> share(sum, x))));
  }

  /** The difference of two sums is the sum of the differences. */
  public Axiom ofPair(Described first, Described second) {
    Term difference = minus(total(first), total(second));
    SymSet both = differences.support(List.of(first, second));
    Function<Sym, Term> change = x -> minus(share(first, x), share(second, x));
    return Schema.SUM_DIFFERENCE.instance(
        implies(
            and(isFinite(first), isFinite(second)),
            differences.takingOut(
                2,
                difference,
                new SymSet.Filter(both, x -> not(equal(change.apply(x), ZERO))),
                change)));
  }

  /** Sums add up when their terms do. */
  public Axiom ofParts(Described whole, Described first, Described second) {
    Term termwise =
        rules.members.forall(
            differences.support(List.of(whole, first, second)),
            x -> equal(share(whole, x), plus(share(first, x), share(second, x))));
    return Schema.SUM_OF_PARTS.instance(
        implies(
            and(isFinite(whole), isFinite(first), isFinite(second), termwise),
            equal(total(whole), plus(total(first), total(second)))));
  }

  /** Terms of one sign add up to at least as much as each of them. */
  private Term bySigns(Term sum, SymSet set, Function<Sym, Term> term) {
    Members members = rules.members;
    return and(
        implies(
            members.forall(set, x -> atMost(ZERO, term.apply(x))),
            and(atMost(ZERO, sum), members.forall(set, x -> atMost(term.apply(x), sum)))),
        implies(
            members.forall(set, x -> atMost(term.apply(x), ZERO)),
            and(atMost(sum, ZERO), members.forall(set, x -> atMost(sum, term.apply(x))))));
  }
}
