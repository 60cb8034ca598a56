package induct.encode;

import induct.encode.Sym.Fun;
import induct.encode.Sym.Scalar;
import induct.encode.Sym.Struct;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.shape.Layout;
import induct.shape.Shape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Gives a value that is one term the structure of a set that it is known to be in: a member of
 * {@code SUBSET S} is read as a part of S, and one of {@code [S -> T]} as a function into T.
 */
final class Views {
  /** The term that a view was made of. They are the same value where the guard holds. */
  private record Handle(Term term, Term guard) {}

  private final Context context;
  private final IdentityHashMap<Sym, Handle> handles = new IdentityHashMap<>();

  Views(Context context) {
    this.context = context;
  }

  /** The term behind a view, if the facts in force say that it may stand for the view. */
  Optional<Term> handle(Sym view) {
    return Optional.ofNullable(handles.get(view))
        .filter(handle -> context.facts.holds(handle.guard()))
        .map(Handle::term);
  }

  /**
   * The value in the form that the members of the set have.
   *
   * @param guard implies that the value is a member; the result means something only where it holds
   */
  Sym asMember(SymSet set, Sym value, Term guard) {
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
    } else if (!context.members.shape(set).hidesStructure()) {
      return value instanceof Struct && !isOfScalars(set) ? value : narrow(set, value);
    }
    return context.cases.map(value, single -> structured(set, single, guard));
  }

  private boolean isOfScalars(SymSet set) {
    List<Layout> layouts = context.members.shape(set).layouts();
    return layouts.size() == 1
        && layouts.get(0) instanceof Layout.Leaf leaf
        && leaf.sort() != Sort.VALUE;
  }

  private Sym narrow(SymSet set, Sym value) {
    Shape shape = context.members.shape(set);
    return shape.equals(Shape.of(Sort.VALUE))
        ? value
        : context.layouts.narrow(shape.coarsest(), value);
  }

  private Sym structured(SymSet set, Sym value, Term guard) {
    if (set instanceof SymSet.Union union && value instanceof Struct) {
      return Stream.of(union.left(), union.right())
          .filter(side -> context.sets.contains(side, value).isFalse())
          .findFirst()
          .map(
              ruledOut ->
                  asMember(
                      Sym.SAME.equivalent(ruledOut, union.left()) ? union.right() : union.left(),
                      value,
                      guard))
          .orElse(value);
    } else if (set instanceof SymSet.Product product && !(value instanceof Fun)) {
      List<Sym> fields = new ArrayList<>();
      for (int i = 0; i < product.parts().size(); i++) {
        fields.add(
            asMember(
                product.parts().get(i),
                context.functions.at(value, Sym.of(product.keys().terms().get(i))),
                guard));
      }
      return value instanceof Scalar scalar
          ? remember(new Struct(product.keys(), fields), scalar.term(), guard)
          : new Struct(product.keys(), fields);
    }
    return value instanceof Scalar scalar && scalar.term().sort() == Sort.VALUE
        ? collection(set, scalar.term(), guard)
        : value;
  }

  private Sym collection(SymSet set, Term handle, Term guard) {
    if (set instanceof SymSet.Powerset subsets) {
      return remember(
          new SymSet.Filter(
              subsets.base(), x -> Universe.MEMBER.apply(context.boxes.box(x), handle)),
          handle,
          guard);
    } else if (set instanceof SymSet.SequenceSet sequences) {
      return function(
          new SymSet.Interval(Terms.ONE, Universe.LENGTH.apply(handle), false),
          sequences.elements(),
          handle,
          guard);
    } else if (set instanceof SymSet.FunctionSet functions) {
      SymSet domain =
          functions.domains() instanceof SymSet.Listed only && only.elements().size() == 1
              ? context.sets.of(only.elements().get(0))
              : context.sets.of(
                  asMember(functions.domains(), Sym.of(Universe.DOMAIN.apply(handle)), guard));
      return function(domain, functions.range(), handle, guard);
    }
    return Sym.of(handle);
  }

  private Sym function(SymSet domain, SymSet range, Term handle, Term guard) {
    UnaryOperator<Sym> mapping =
        x ->
            asMember(
                range,
                context.functions.at(Sym.of(handle), x),
                Terms.and(guard, context.sets.contains(domain, x)));
    Supplier<Term> token =
        () -> context.facts.holds(guard) ? handle : context.boxes.describe(domain, mapping);
    return remember(new Fun(domain, mapping, token), handle, guard);
  }

  private Sym remember(Sym view, Term handle, Term guard) {
    handles.put(view, new Handle(context.universe.box(handle), guard));
    return view;
  }
}
