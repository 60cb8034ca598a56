package induct.encode.rules;

import static induct.logic.Terms.ONE;
import static induct.logic.Terms.ZERO;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import com.google.common.base.Equivalence;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Device;
import induct.encode.core.Memo;
import induct.encode.core.PathCondition;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Conditional;
import induct.encode.core.SymSet.Filter;
import induct.encode.core.SymSet.Union;
import induct.encode.rules.Families.Described;
import induct.encode.rules.Families.Family;
import induct.encode.rules.Members.Part;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Cardinality. A set that cannot be counted outright gets one symbol for its size and one for its
 * finiteness, with notes that tie them to the sets that it was built from. {@code CountingLemmas}
 * relates any sets that meet in a query.
 */
public final class Cardinalities {
  private static final int MAX_LISTED = 24;

  /** The most candidates of a set whose image is listed. */
  private static final int MAX_SOURCES = 128;

  private final Rules rules;

  private final Map<Family, Described> wholes = new HashMap<>();
  private final Memo<Equivalence.Wrapper<Sym>, Described> measured;

  Cardinalities(Rules rules) {
    this.rules = rules;
    this.measured = new Memo<>(rules.path);
  }

  /** The number of members if the set is finite. */
  public static Term size(Described set) {
    return set.symbol("size", Sort.INT);
  }

  public static Term isFinite(Described set) {
    return set.symbol("finite", Sort.BOOL);
  }

  Sym cardinality(SymSet set, Span span) {
    rules.setsInSight.note(set);
    return rules.cases.branch(
        rules.hazards.note(
            rules.path.settle(rules.finiteness.finite(set)), span, "the set may be infinite"),
        () -> Sym.of(count(set)),
        () -> rules.boxes.unspecified("Cardinality", set));
  }

  /** The number of members, given that the set is finite. */
  Term count(SymSet set) {
    rules.use(Device.COUNTING);
    Optional<Term> exact = exactCount(set);
    if (exact.isEmpty()) {
      rules.unrolling.noteCounted(set);
    }
    return exact.orElseGet(() -> size(measure(set)));
  }

  /** The size of a set whose structure gives it, should the set be finite. */
  private Optional<Term> exactCount(SymSet set) {
    if (set instanceof SymSet.Interval interval) {
      return Optional.of(interval.size());
    }
    boolean lists = rules.unrolling.lists(set);
    int most = lists ? Unrolling.MAX_MEMBERS : MAX_LISTED;
    return rules
        .members
        .listing(set, set instanceof SymSet.Image ? Math.max(most, MAX_SOURCES) : most)
        .map(this::merged)
        .filter(candidates -> candidates.size() <= most)
        .map(candidates -> sumOverDistinct(candidates, member -> ONE));
  }

  /**
   * Makes one candidate of those with one value, as an image has many. One whose value is always
   * that of a literal joins those.
   */
  private List<Part> merged(List<Part> listed) {
    Map<Equivalence.Wrapper<Sym>, Part> byValue = new LinkedHashMap<>();
    Consumer<Part> add =
        part ->
            byValue.merge(
                Sym.SAME.wrap(part.value()),
                part,
                (first, second) ->
                    new Part(List.of(), or(first.guard(), second.guard()), first.value()));
    List<Sym> literals =
        listed.stream()
            .map(Part::value)
            .filter(value -> value instanceof Sym.Scalar scalar && Terms.isLiteral(scalar.term()))
            .toList();
    List<Sym> distinct = literals.stream().distinct().toList();
    for (Part part : listed) {
      boolean joins =
          distinct.size() < literals.size()
              && !distinct.contains(part.value())
              && rules
                  .path
                  .under(
                      part.guard(),
                      () ->
                          rules.path.establish(
                              rules.sets.contains(new SymSet.Listed(distinct), part.value())))
                  .isTrue();
      if (joins) {
        distinct.forEach(
            literal ->
                add.accept(
                    new Part(
                        List.of(),
                        and(part.guard(), rules.equality.equal(part.value(), literal)),
                        literal)));
      } else {
        add.accept(part);
      }
    }
    return List.copyOf(byValue.values());
  }

  /** Adds up the weights of the members, taking each once. */
  Term sumOverDistinct(List<Part> candidates, Function<Sym, Term> weight) {
    Term count = ZERO;
    for (int i = 0; i < candidates.size(); i++) {
      Part candidate = candidates.get(i);
      List<Term> repeats = new ArrayList<>();
      for (Part earlier : candidates.subList(0, i)) {
        repeats.add(and(earlier.guard(), rules.equality.equal(candidate.value(), earlier.value())));
      }
      Term share = rules.path.under(candidate.guard(), () -> weight.apply(candidate.value()));
      count = Terms.plus(count, Terms.ite(and(candidate.guard(), not(or(repeats))), share, ZERO));
    }
    return count;
  }

  /** Gives the set its symbols, and notes what its structure says about them. */
  Described measure(SymSet set) {
    rules.use(Device.COUNTING);
    return measured.get(
        Sym.SAME.wrap(set),
        () -> {
          PathCondition.Tracked<Measurement> found = rules.path.track(() -> measurement(set));
          Described described = found.result().set();

          rules.families.register(size(described), described);
          rules.families.register(isFinite(described), described);
          rules.axioms.note(
              Schema.FINITE_BY_STRUCTURE, isFinite(described), found.map(Measurement::finiteness));
          rules.axioms.note(
              Schema.SIZE_BY_STRUCTURE, size(described), found.map(Measurement::size));
          outermostAround(set)
              .map(this::measure)
              .or(() -> Optional.of(described))
              .filter(whole -> whole.arguments().stream().allMatch(Term::isGround))
              .ifPresent(whole -> wholes.putIfAbsent(described.family(), whole));
          return described;
        });
  }

  private record Measurement(Described set, Term finiteness, Term size) {}

  private Measurement measurement(SymSet set) {
    Described described = rules.families.describe(Kind.COUNT.named("count"), set);
    Term finite = isFinite(described);
    Term finiteIf =
        Finiteness.isInfinite(set)
            ? not(finite)
            : implies(rules.finiteness.finiteByStructure(set), finite);
    Term bounds =
        and(
            sizeByStructure(set, size(described)),
            sizeWithinWhole(set, size(described)),
            rules.reindexing.equation(
                size(described), described, index -> ONE, (piece, one) -> count(piece)));
    return new Measurement(described, finiteIf, implies(finite, bounds));
  }

  /** What the sizes of its parts say about the size of a finite set. */
  private Term sizeByStructure(SymSet set, Term size) {
    Optional<Term> exact = exactCount(set);
    if (exact.isPresent()) {
      return equal(size, exact.get());
    } else if (set instanceof Filter filter) {
      return sizeOfSubset(set, filter.base(), size);
    } else if (set instanceof SymSet.Relation relation && relation.universe().isPresent()) {
      return sizeOfSubset(set, relation.universe().get(), size);
    } else if (set instanceof SymSet.Image image) {
      return withSizeOf(
          image.base(),
          bound -> and(atMost(size, bound), equal(isInjective(image), equal(size, bound))));
    } else if (set instanceof Union union) {
      return sizeOfUnion(union, size);
    } else if (set instanceof Conditional choice) {
      return Terms.ite(
          choice.test(),
          withSizeOf(choice.then(), n -> equal(size, n)),
          withSizeOf(choice.otherwise(), n -> equal(size, n)));
    } else if (set instanceof SymSet.Product product) {
      return implies(
          rules.finiteness.finiteByStructure(set),
          equal(size, product.parts().stream().map(this::count).reduce(ONE, Terms::times)));
    } else if (set instanceof SymSet.Powerset powerset) {
      return implies(
          rules.finiteness.finite(powerset.base()),
          rules.equality.equal(
              Sym.of(size),
              rules.arithmetic.power(Sym.of(Terms.number(2)), Sym.of(count(powerset.base())))));
    }
    return Terms.TRUE;
  }

  /**
   * Bounds a union or a conditional by the set that one of its sides was cut from, if it is a
   * subset of that: {@code {x \in S : p} \cup {a}} usually still lies in S.
   */
  private Term sizeWithinWhole(SymSet set, Term size) {
    return outermostAround(set)
        .filter(
            whole ->
                (set instanceof Union || set instanceof Conditional) && exactCount(set).isEmpty())
        .map(whole -> implies(rules.sets.isSubset(set, whole), sizeOfSubset(set, whole, size)))
        .orElse(Terms.TRUE);
  }

  private Term sizeOfSubset(SymSet part, SymSet whole, Term size) {
    return withSizeOf(
        whole,
        bound ->
            and(atMost(size, bound), equal(equal(size, bound), rules.sets.isSubset(whole, part))));
  }

  /** The outermost set that this one was cut from, unless that is infinite. */
  private Optional<SymSet> outermostAround(SymSet set) {
    Optional<SymSet> outer = Optional.empty();
    if (set instanceof Filter filter) {
      outer = Optional.of(filter.base());
    } else if (set instanceof SymSet.Relation relation) {
      outer = relation.universe();
    } else if (set instanceof Union union) {
      return outermostAround(union.left());
    } else if (set instanceof Conditional choice) {
      return outermostAround(choice.otherwise());
    }
    return outer
        .filter(base -> !rules.finiteness.finitePart(base).isFalse())
        .map(base -> outermostAround(base).orElse(base));
  }

  /** A particular set that the sets of the family are likely to lie in. It is only a hint. */
  public Optional<Described> wholeOf(Described set) {
    return Optional.ofNullable(wholes.get(set.family()));
  }

  private Term sizeOfUnion(Union union, Term size) {
    return withSizeOf(
        union.left(),
        left -> {
          Optional<Term> added = exactCount(rules.sets.difference(union.right(), union.left()));
          return added.isPresent()
              ? equal(size, Terms.plus(left, added.get()))
              : withSizeOf(
                  union.right(),
                  right ->
                      and(
                          atMost(left, size),
                          atMost(right, size),
                          atMost(size, Terms.plus(left, right))));
        });
  }

  private Term withSizeOf(SymSet set, Function<Term, Term> claim) {
    Term finite = rules.finiteness.finitePart(set);
    return finite.isFalse() ? Terms.TRUE : implies(finite, claim.apply(count(set)));
  }

  private Term isInjective(SymSet.Image image) {
    Equality equality = rules.equality;
    return rules.members.forall(
        image.base(),
        x ->
            rules.members.forall(
                image.base(),
                y ->
                    implies(
                        equality.equal(image.mapping().apply(x), image.mapping().apply(y)),
                        equality.equal(x, y))));
  }
}
