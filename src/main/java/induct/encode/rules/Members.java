package induct.encode.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import induct.encode.core.Memo;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Conditional;
import induct.encode.core.SymSet.Filter;
import induct.encode.core.SymSet.Flattened;
import induct.encode.core.SymSet.Image;
import induct.encode.core.SymSet.Interval;
import induct.encode.core.SymSet.Listed;
import induct.encode.core.SymSet.Product;
import induct.encode.core.SymSet.Relation;
import induct.encode.core.SymSet.Union;
import induct.encode.shape.Keys;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Ranges over the members of a set with first-order variables. */
public final class Members {
  /** An interval of literals up to this size is listed, which saves a quantifier. */
  private static final int MAX_UNROLLED = 4;

  /** Past this many parts, a set is ranged over by its shape and its membership formula. */
  private static final int MAX_PARTS = 16;

  /** Past this many parts of a product, each further factor is ranged over in one merged layout. */
  private static final int MAX_PRODUCT_PARTS = 256;

  /** A part of a set: the value, for all values of the variables that satisfy the guard. */
  record Part(List<Var> variables, Term guard, Sym value) {}

  private final Rules rules;
  private final Memo<Equivalence.Wrapper<Sym>, Shape> shapes;

  Members(Rules rules) {
    this.rules = rules;
    this.shapes = new Memo<>(rules.path);
  }

  public Term forall(SymSet set, Function<Sym, Term> body) {
    List<Term> conjuncts = new ArrayList<>();
    List<Part> parts = parts(set);
    for (Part part : parts) {
      Term holds =
          rules.unrolling.times(
              parts.size(), () -> rules.path.under(part.guard(), () -> body.apply(part.value())));
      conjuncts.add(Quantifiers.forall(part.variables(), Terms.implies(part.guard(), holds)));
    }
    return and(conjuncts);
  }

  public Term exists(SymSet set, Function<Sym, Term> body) {
    return not(forall(set, member -> not(body.apply(member))));
  }

  /** Parts that together are the set. They may overlap. */
  List<Part> parts(SymSet set) {
    rules.step();
    List<Part> parts = new ArrayList<>();
    if (set instanceof Listed listed) {
      listed.elements().forEach(element -> parts.add(new Part(List.of(), Terms.TRUE, element)));
    } else if (set instanceof Interval interval && literalSize(interval) <= MAX_UNROLLED) {
      parts.addAll(unroll(interval));
    } else if (set instanceof SymSet.Whole whole && whole.sort() == Sort.BOOL) {
      return parts(new Listed(List.of(Sym.of(Terms.FALSE), Sym.of(Terms.TRUE))));
    } else if (set instanceof Filter filter && !Sets.isOfSubsets(set)) {
      refine(
          parts(filter.base()),
          x -> List.of(new Part(List.of(), filter.test().apply(x), x)),
          parts);
    } else if (set instanceof Image image) {
      refine(
          parts(image.base()),
          x -> List.of(new Part(List.of(), Terms.TRUE, image.mapping().apply(x))),
          parts);
    } else if (set instanceof Flattened flattened) {
      refine(parts(flattened.sets()), x -> parts(rules.sets.of(x)), parts);
    } else if (set instanceof Union union && isShallow(set, MAX_PARTS / 2)) {
      parts.addAll(parts(union.left()));
      parts.addAll(parts(union.right()));
    } else if (set instanceof Conditional choice && isShallow(set, MAX_PARTS / 2)) {
      refine(
          List.of(
              new Part(List.of(), choice.test(), choice.then()),
              new Part(List.of(), not(choice.test()), choice.otherwise())),
          side -> parts((SymSet) side),
          parts);
    } else if (set instanceof Relation && rules.unrolling.lists(set)) {
      return listing(set, Unrolling.MAX_MEMBERS).orElseGet(() -> byShape(set, shape(set)));
    } else if (set instanceof Product product) {
      return partsOfProduct(product);
    } else {
      return byShape(set, shape(set));
    }
    return parts;
  }

  /** Whether the set can be taken apart without meeting a shared subexpression too often. */
  private static boolean isShallow(SymSet set, int depth) {
    if (set instanceof Union union) {
      return depth > 0 && isShallow(union.left(), depth - 1) && isShallow(union.right(), depth - 1);
    } else if (set instanceof Conditional choice) {
      return depth > 0
          && isShallow(choice.then(), depth - 1)
          && isShallow(choice.otherwise(), depth - 1);
    }
    return !(set instanceof Filter filter) || isShallow(filter.base(), depth);
  }

  private static long literalSize(Interval interval) {
    return interval.size() instanceof Term.Numeral size && size.value().bitLength() < Integer.SIZE
        ? size.value().longValue()
        : Long.MAX_VALUE;
  }

  private static List<Part> unroll(Interval interval) {
    List<Part> parts = new ArrayList<>();
    for (long i = 0; i < literalSize(interval); i++) {
      parts.add(new Part(List.of(), Terms.TRUE, Sym.of(Terms.plus(interval.low(), i))));
    }
    return parts;
  }

  private void refine(List<Part> outer, Function<Sym, List<Part>> inner, List<Part> into) {
    for (Part first : outer) {
      for (Part second : rules.path.under(first.guard(), () -> inner.apply(first.value()))) {
        rules.step();
        Term guard = and(first.guard(), second.guard());
        if (!guard.isFalse()) {
          into.add(
              new Part(
                  ImmutableList.copyOf(Iterables.concat(first.variables(), second.variables())),
                  guard,
                  second.value()));
        }
      }
    }
  }

  private List<Part> partsOfProduct(Product product) {
    List<List<Part>> factors = new ArrayList<>();
    int count = 1;
    for (SymSet set : product.parts()) {
      List<Part> factor = parts(set);
      if (factor.size() > 1 && (long) count * factor.size() > MAX_PARTS) {
        Shape shape = shape(set);
        factor =
            byShape(
                set, count * shape.layouts().size() > MAX_PRODUCT_PARTS ? shape.merged() : shape);
      }
      count *= factor.size();
      factors.add(factor);
    }
    return combine(product.keys(), factors);
  }

  private static List<Part> combine(Keys keys, List<List<Part>> factors) {
    List<Part> parts = new ArrayList<>();
    for (List<Part> row : Lists.cartesianProduct(factors)) {
      parts.add(
          new Part(
              row.stream().flatMap(part -> part.variables().stream()).toList(),
              and(row.stream().map(Part::guard).toList()),
              new Sym.Struct(keys, row.stream().map(Part::value).toList())));
    }
    return parts;
  }

  /** One part for each layout of a shape that every member fits. */
  private List<Part> byShape(SymSet set, Shape shape) {
    if ((set instanceof Filter filter ? filter.base() : set) instanceof SymSet.Powerset subsets) {
      rules.setsInSight.noteSubsetsOf(subsets.base());
    }
    List<Part> parts = new ArrayList<>();
    for (Layout layout : shape.layouts()) {
      List<Var> leaves = Layouts.variables(layout);
      Sym value = Layouts.assemble(layout, leaves);
      Term guard = rules.sets.contains(set, value);
      parts.add(
          new Part(
              leaves, guard, layout.hidesStructure() ? rules.views.asMember(set, value) : value));
    }
    return parts;
  }

  /** The members one by one, if there is a list of at most so many candidates. */
  Optional<List<Part>> listing(SymSet set, int limit) {
    if (set instanceof Interval interval) {
      return literalSize(interval) <= limit ? Optional.of(unroll(interval)) : Optional.empty();
    } else if (set instanceof Relation relation) {
      return relation
          .universe()
          .flatMap(
              universe ->
                  refineListing(
                      universe, limit, x -> new Part(List.of(), rules.sets.contains(set, x), x)));
    } else if (set instanceof Filter filter) {
      return refineListing(
          filter.base(), limit, x -> new Part(List.of(), filter.test().apply(x), x));
    } else if (set instanceof Image image) {
      return refineListing(
          image.base(), limit, x -> new Part(List.of(), Terms.TRUE, image.mapping().apply(x)));
    } else if (set instanceof Union union && isShallow(set, MAX_PARTS / 2)) {
      return both(union.left(), union.right(), limit);
    } else if (set instanceof Conditional choice && isShallow(set, MAX_PARTS / 2)) {
      return both(
          new Filter(choice.then(), x -> choice.test()),
          new Filter(choice.otherwise(), x -> not(choice.test())),
          limit);
    } else if (set instanceof Product product) {
      List<List<Part>> factors =
          product.parts().stream().flatMap(part -> listing(part, limit).stream()).toList();
      double count = factors.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
      return factors.size() == product.parts().size() && count <= limit
          ? Optional.of(combine(product.keys(), factors))
          : Optional.empty();
    }
    boolean plain =
        set instanceof Listed || (set instanceof SymSet.Whole whole && whole.sort() == Sort.BOOL);
    return plain
        ? Optional.of(parts(set)).filter(parts -> parts.size() <= limit)
        : Optional.empty();
  }

  private Optional<List<Part>> refineListing(SymSet base, int limit, Function<Sym, Part> step) {
    return listing(base, limit)
        .map(
            outer -> {
              List<Part> parts = new ArrayList<>();
              refine(outer, x -> List.of(step.apply(x)), parts);
              return parts;
            });
  }

  private Optional<List<Part>> both(SymSet left, SymSet right, int limit) {
    return listing(left, limit)
        .flatMap(
            first ->
                listing(right, limit - first.size())
                    .map(second -> ImmutableList.copyOf(Iterables.concat(first, second))));
  }

  /** A shape that every member fits. */
  Shape shape(SymSet set) {
    if (set instanceof Interval) {
      return Shape.of(Sort.INT);
    } else if (set instanceof SymSet.Whole whole) {
      return Shape.of(whole.sort());
    } else if (set instanceof SymSet.Opaque) {
      return Shape.of(Sort.VALUE);
    } else if (set instanceof Relation relation) {
      return relation.shape();
    } else if (set instanceof Filter filter && shape(filter.base()).layouts().size() < 2) {
      return shape(filter.base());
    }
    return shapes.get(Sym.SAME.wrap(set), () -> shapeOfCompound(set));
  }

  private Shape shapeOfCompound(SymSet set) {
    if (set instanceof Filter filter) {
      // A test on the kind of a record leaves only some of the layouts.
      return new Shape(
          shape(filter.base()).layouts().stream()
              .filter(
                  layout ->
                      !rules
                          .sets
                          .contains(set, Layouts.assemble(layout, Layouts.variables(layout)))
                          .isFalse())
              .toList());
    } else if (set instanceof Union union) {
      return shape(union.left()).join(shape(union.right()));
    } else if (set instanceof Conditional choice) {
      return shape(choice.then()).join(shape(choice.otherwise()));
    } else if (set instanceof Product product) {
      return Shape.product(product.keys(), product.parts().stream().map(this::shape).toList());
    } else if (set instanceof Flattened flattened) {
      return joinOver(flattened.sets(), member -> shape(rules.sets.of(member)));
    } else if (set instanceof Listed || set instanceof Image) {
      return joinOver(set, rules.layouts::shapeOf);
    }
    return Shape.BOXED;
  }

  private Shape joinOver(SymSet set, Function<Sym, Shape> shapeOfMember) {
    Shape shape = Shape.EMPTY;
    for (Part part : parts(set)) {
      shape = shape.join(rules.path.under(part.guard(), () -> shapeOfMember.apply(part.value())));
    }
    return shape;
  }
}
