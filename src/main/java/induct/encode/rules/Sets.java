package induct.encode.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Memo;
import induct.encode.core.PathCondition;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Conditional;
import induct.encode.core.SymSet.Filter;
import induct.encode.core.SymSet.Interval;
import induct.encode.core.SymSet.Listed;
import induct.encode.core.SymSet.Opaque;
import induct.encode.core.SymSet.Union;
import induct.encode.core.Templates;
import induct.encode.core.ValueSort;
import induct.encode.rules.Layouts.Fit;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Membership, inclusion and the Boolean operators on sets. */
public final class Sets {
  private final Rules rules;
  private final Memo<List<Equivalence.Wrapper<Sym>>, Term> memberships;

  Sets(Rules rules) {
    this.rules = rules;
    this.memberships = new Memo<>(rules.path);
  }

  /** The value as a set. */
  SymSet of(Sym value) {
    return rules.cases.<SymSet>fold(
        value,
        single -> single instanceof SymSet set ? set : new Opaque(rules.boxes.box(single)),
        rules.cases::ite);
  }

  SymSet union(SymSet left, SymSet right) {
    if (left instanceof Listed a
        && right instanceof Listed b
        && a.elements().size() + b.elements().size() <= 1000) {
      return listed(ImmutableList.copyOf(Iterables.concat(a.elements(), b.elements())));
    } else if (isPlainlyEmpty(left) || Sym.SAME.equivalent(left, right)) {
      return right;
    }
    return isPlainlyEmpty(right) ? left : new Union(left, right);
  }

  static SymSet listed(List<Sym> elements) {
    Set<Equivalence.Wrapper<Sym>> seen = new HashSet<>();
    return new Listed(
        elements.stream().filter(element -> seen.add(Sym.SAME.wrap(element))).toList());
  }

  private static boolean isPlainlyEmpty(SymSet set) {
    return set instanceof Listed listed && listed.elements().isEmpty();
  }

  SymSet intersection(SymSet left, SymSet right) {
    // The side that is filtered supplies the members, so a list is the better one.
    return right instanceof Listed
        ? new Filter(right, x -> contains(left, x))
        : new Filter(left, x -> contains(right, x));
  }

  public SymSet difference(SymSet whole, SymSet removed) {
    return isPlainlyEmpty(removed) ? whole : new Filter(whole, x -> not(contains(removed, x)));
  }

  public Term contains(SymSet set, Sym value) {
    rules.step();
    if (set instanceof Listed listed) {
      List<Term> equalities = new ArrayList<>();
      for (Sym element : listed.elements()) {
        equalities.add(rules.equality.equal(value, element));
      }
      return or(equalities);
    } else if (set instanceof Interval interval) {
      Fit number = rules.layouts.fit(Sort.INT, value);
      return and(
          number.guard(),
          atMost(interval.low(), number.leaf()),
          atMost(number.leaf(), interval.high()));
    } else if (set instanceof SymSet.Whole whole) {
      return whole.sort() == Sort.VALUE
          ? Terms.TRUE
          : rules.layouts.fit(whole.sort(), value).guard();
    } else if (set instanceof Opaque opaque) {
      return ValueSort.MEMBER.apply(rules.boxes.box(value), opaque.handle());
    }
    return memberships.get(
        List.of(Sym.SAME.wrap(set), Sym.SAME.wrap(value)), () -> inCompound(set, value));
  }

  private Term inCompound(SymSet set, Sym value) {
    PathCondition path = rules.path;
    if (set instanceof SymSet.Relation relation) {
      return inRelation(relation, value);
    } else if (set instanceof Filter filter) {
      Optional<Term> handle =
          value instanceof Sym.Scalar scalar
              ? Optional.of(scalar.term())
              : rules.views.handle(value);
      return isOfSubsets(filter) && handle.filter(term -> term.sort() == Sort.VALUE).isPresent()
          ? named(filter, handle.get())
          : inFilter(filter, value);
    } else if (set instanceof Union union) {
      return or(contains(union.left(), value), contains(union.right(), value));
    } else if (set instanceof Conditional choice) {
      return Terms.ite(
          choice.test(),
          path.under(choice.test(), () -> contains(choice.then(), value)),
          path.under(not(choice.test()), () -> contains(choice.otherwise(), value)));
    } else if (set instanceof SymSet.Image) {
      return rules.members.exists(set, member -> rules.equality.equal(value, member));
    } else if (set instanceof SymSet.Flattened flattened) {
      return rules.members.exists(flattened.sets(), member -> contains(of(member), value));
    } else if (set instanceof SymSet.Powerset powerset) {
      rules.setsInSight.note(value);
      return rules.cases.term(value, subset -> isSubset(of(subset), powerset.base()));
    }
    return rules.cases.term(value, function -> inFunctions(set, function));
  }

  private Term inFilter(Filter filter, Sym value) {
    Term inBase = contains(filter.base(), value);
    return inBase.isFalse()
        ? inBase
        : and(
            inBase,
            rules.path.under(
                inBase, () -> filter.test().apply(rules.views.asMember(filter.base(), value))));
  }

  /** Whether the set picks some of the subsets of a set, as a definition of quorums does. */
  static boolean isOfSubsets(SymSet set) {
    return set instanceof Filter filter && filter.base() instanceof SymSet.Powerset;
  }

  /**
   * Membership in a set of subsets as a new predicate, with an axiom that defines it. The predicate
   * makes a good trigger, and a proof may do without its definition.
   */
  private Term named(Filter subsets, Term handle) {
    Templates.Lifted lifted =
        rules.templates.liftPredicate(Kind.OTHER.named("subsets"), x -> inFilter(subsets, x));
    Term member = lifted.stem().at(List.of(handle)).symbol(Sort.BOOL);
    Function<Term, Term> meaning =
        atom -> lifted.body(0, atom, atom.operand(lifted.arguments().size()));
    if (lifted.isFirst()) {
      rules.axioms.define(
          Schema.NAMED_SUBSETS, member, atom -> Terms.equal(atom, meaning.apply(atom)));
    }
    rules.path.addImplication(member, meaning.apply(member));
    return member;
  }

  private Term inRelation(SymSet.Relation relation, Sym value) {
    List<Term> alternatives = new ArrayList<>();
    for (int i = 0; i < relation.shape().layouts().size(); i++) {
      Fit fit = rules.layouts.fit(relation.shape().layouts().get(i), value);
      if (!fit.guard().isFalse()) {
        alternatives.add(and(fit.guard(), relation.holds().apply(i, fit.leaves())));
      }
    }
    return or(alternatives);
  }

  private Term inFunctions(SymSet set, Sym value) {
    Functions functions = rules.functions;
    if (set instanceof SymSet.Product product) {
      return functions.hasFields(
          value, product.keys(), (i, field) -> contains(product.parts().get(i), field));
    } else if (set instanceof SymSet.SequenceSet sequences) {
      Sequences.Extent extent = rules.sequences.extent(value);
      return and(
          extent.isSequence(),
          mapsInto(value, Interval.indices(extent.length()), sequences.elements()));
    }
    SymSet.FunctionSet space = (SymSet.FunctionSet) set;
    SymSet domain = functions.domain(value);
    if (space.domains() instanceof Listed only && only.elements().size() == 1) {
      SymSet wanted = of(only.elements().get(0));
      return and(
          functions.hasDomain(value, wanted),
          mapsInto(value, domain instanceof Opaque ? wanted : domain, space.range()));
    }
    return and(
        functions.isFunction(value),
        contains(space.domains(), domain),
        mapsInto(value, domain, space.range()));
  }

  private Term mapsInto(Sym function, SymSet domain, SymSet range) {
    return rules.members.forall(domain, x -> contains(range, rules.functions.at(function, x)));
  }

  public Term isSubset(SymSet left, SymSet right) {
    if (Sym.SAME.equivalent(left, right)) {
      return Terms.TRUE;
    } else if (left instanceof Interval a && right instanceof Interval b) {
      return or(a.isEmpty(), and(atMost(b.low(), a.low()), atMost(a.high(), b.high())));
    } else if (left instanceof SymSet.Powerset a && right instanceof SymSet.Powerset b) {
      return isSubset(a.base(), b.base());
    }
    return rules.members.forall(left, x -> contains(right, x));
  }

  Term equal(SymSet left, SymSet right) {
    if (left instanceof Interval a && right instanceof Interval b) {
      if (a.low().equals(b.low())) {
        return Terms.equal(a.size(), b.size());
      }
      return or(
          and(a.isEmpty(), b.isEmpty()),
          and(Terms.equal(a.low(), b.low()), Terms.equal(a.high(), b.high())));
    } else if (left instanceof Opaque a && right instanceof Opaque b) {
      return Terms.equal(a.handle(), b.handle());
    }
    return and(isSubset(left, right), isSubset(right, left));
  }
}
