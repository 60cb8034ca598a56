package induct.encode.rules;

import induct.encode.core.Device;
import induct.encode.core.PathCondition;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.Sym.Handle;
import induct.encode.core.Sym.Scalar;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymSet;
import induct.encode.core.ValueSort;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Unboxing by type. A view gives a value that is one term the structure of a set that it is known
 * to be in. Under {@code s \in SUBSET Nat} the term s is read as {@code {n \in Nat : n \in s}}, so
 * its members are integers, and a member of {@code [S -> T]} is read as a function into T.
 *
 * <p>A view equals its term only where that membership holds. It keeps the term as a {@link
 * Handle}, with a guard that implies the membership, and boxing gives the term back only where the
 * path condition implies that guard.
 */
final class Views {
  private final Rules rules;

  Views(Rules rules) {
    this.rules = rules;
  }

  /** The term behind a view, if the path condition implies that the two are equal. */
  Optional<Term> handle(Sym view) {
    return view.viewOf().filter(handle -> rules.path.holds(handle.guard())).map(Handle::term);
  }

  /**
   * The value in the form that the members of the set have. It equals the value if that is a
   * member, so the caller must use it only under that guard.
   */
  Sym asMember(SymSet set, Sym value) {
    return asMember(
        set, value, () -> rules.path.selfContained(() -> rules.sets.contains(set, value)));
  }

  /**
   * @param guard implies, on any path, that the value is a member; only handles need it
   */
  private Sym asMember(SymSet set, Sym value, Supplier<Term> guard) {
    if (value instanceof Fun
        || value instanceof SymSet
        || (value instanceof Scalar scalar
            && scalar.term().sort() != Sort.VALUE
            && !(set instanceof SymSet.Whole))) {
      return set instanceof SymSet.Whole || isOfScalars(set) ? narrow(set, value) : value;
    } else if (set instanceof SymSet.Filter filter) {
      return asMember(filter.base(), value, guard);
    } else if (set instanceof SymSet.Relation relation
        && relation.universe().isPresent()
        && relation.shape().hidesStructure()) {
      return asMember(relation.universe().get(), value, guard);
    } else if (!rules.members.shape(set).hidesStructure()) {
      return value instanceof Struct && !isOfScalars(set) ? value : narrow(set, value);
    }
    // That a mixed value is a member says nothing of a case that is not taken.
    Term isMember = guard.get();
    return rules.cases.map(
        value,
        single -> structured(set, single, Terms.and(isMember, Cases.guardOf(single, value))));
  }

  private boolean isOfScalars(SymSet set) {
    List<Layout> layouts = rules.members.shape(set).layouts();
    return layouts.size() == 1
        && layouts.get(0) instanceof Layout.Leaf leaf
        && leaf.sort() != Sort.VALUE;
  }

  private Sym narrow(SymSet set, Sym value) {
    Shape shape = rules.members.shape(set);
    return shape.equals(Shape.of(Sort.VALUE))
        ? value
        : rules.layouts.narrow(shape.coarsest(), value);
  }

  private Sym structured(SymSet set, Sym value, Term guard) {
    if (set instanceof SymSet.Union union && value instanceof Struct) {
      return inOnlySide(union.left(), union.right(), value, guard)
          .or(() -> inOnlySide(union.right(), union.left(), value, guard))
          .orElse(value);
    } else if (set instanceof SymSet.Product product && !(value instanceof Fun)) {
      List<Sym> fields = new ArrayList<>();
      for (int i = 0; i < product.parts().size(); i++) {
        fields.add(
            asMember(
                product.parts().get(i),
                rules.functions.at(value, Sym.of(product.keys().terms().get(i))),
                () -> guard));
      }
      return new Struct(
          product.keys(),
          fields,
          value instanceof Scalar scalar ? handle(scalar.term(), guard) : Optional.empty());
    }
    return value instanceof Scalar scalar && scalar.term().sort() == Sort.VALUE
        ? collection(set, scalar.term(), guard)
        : value;
  }

  /** A member of a union as a member of the other side, if it is evidently not in the first. */
  private Optional<Sym> inOnlySide(SymSet first, SymSet other, Sym value, Term guard) {
    PathCondition.Tracked<Term> inFirst = rules.path.track(() -> rules.sets.contains(first, value));
    return inFirst.result().isFalse()
        ? Optional.of(asMember(other, value, () -> Terms.and(guard, rules.path.guardsOf(inFirst))))
        : Optional.empty();
  }

  private Sym collection(SymSet set, Term term, Term guard) {
    if (set instanceof SymSet.Powerset subsets) {
      return new SymSet.Filter(
          subsets.base(),
          x -> ValueSort.MEMBER.apply(rules.boxes.box(x), term),
          handle(term, guard));
    } else if (set instanceof SymSet.SequenceSet sequences) {
      return function(
          new SymSet.Interval(Terms.ONE, ValueSort.LENGTH.apply(term), false),
          sequences.elements(),
          term,
          guard);
    } else if (set instanceof SymSet.FunctionSet functions) {
      SymSet domain =
          functions.domains() instanceof SymSet.Listed only && only.elements().size() == 1
              ? rules.sets.of(only.elements().get(0))
              : rules.sets.of(
                  asMember(functions.domains(), Sym.of(ValueSort.DOMAIN.apply(term)), () -> guard));
      return function(domain, functions.range(), term, guard);
    }
    return Sym.of(term);
  }

  private Sym function(SymSet domain, SymSet range, Term term, Term guard) {
    UnaryOperator<Sym> mapping =
        x ->
            asMember(
                range,
                rules.functions.at(Sym.of(term), x),
                () ->
                    Terms.and(
                        guard, rules.path.selfContained(() -> rules.sets.contains(domain, x))));
    Supplier<Term> token =
        () -> rules.path.holds(guard) ? term : rules.boxes.describe(domain, mapping);
    return new Fun(domain, mapping, token, handle(term, guard));
  }

  private Optional<Handle> handle(Term term, Term guard) {
    rules.use(Device.VIEW);
    return Optional.of(new Handle(rules.valueSort.box(term), guard));
  }
}
