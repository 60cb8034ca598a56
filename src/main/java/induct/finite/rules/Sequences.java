package induct.finite.rules;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The operators on sequences. A sequence is a list of items whose guards say how far it goes. */
public final class Sequences {
  private static final Guarded ABSENT = new Guarded(FALSE, NOTHING);

  private Sequences() {}

  static Term isSequence(ConstraintStore store, Mapping mapping) {
    if (mapping.isSequence()) {
      return TRUE;
    }
    List<Guarded> items = items(store, mapping);
    List<Term> parts = new ArrayList<>();
    for (int i = 1; i < items.size(); i++) {
      parts.add(implies(items.get(i).guard(), items.get(i - 1).guard()));
    }
    parts.add(
        mapping
            .domain()
            .isSubsetOf(store, Integers.interval(Terms.ONE, Terms.number(items.size()))));
    parts.add(not(mapping.domain().isInfinite(store)));
    return and(parts);
  }

  private static List<Guarded> items(ConstraintStore store, Mapping mapping) {
    List<Guarded> items = new ArrayList<>();
    for (int i = 1; i <= mapping.entries().size(); i++) {
      items.add(mapping.at(store, Sym.of(i)));
    }
    return items;
  }

  /** The result of the operation where the value is a sequence, and unspecified elsewhere. */
  public static Sym apply(
      ConstraintStore store, Sym value, Function<List<Guarded>, Sym> operation) {
    return Kinds.apply(
        store,
        value,
        Mapping.class,
        mapping ->
            store.partial(isSequence(store, mapping), operation.apply(items(store, mapping))));
  }

  public static Sym length(List<Guarded> items) {
    return Arithmetic.fromUnary(items.stream().map(Guarded::guard).toList());
  }

  public static Sym head(ConstraintStore store, List<Guarded> items) {
    return store.partial(item(items, 0).guard(), item(items, 0).value());
  }

  public static Sym tail(ConstraintStore store, List<Guarded> items) {
    return store.partial(item(items, 0).guard(), Mapping.sequence(items.stream().skip(1).toList()));
  }

  public static List<Guarded> concat(
      ConstraintStore store, List<Guarded> front, List<Guarded> back) {
    List<Guarded> items = new ArrayList<>();
    for (int position = 0; position < front.size() + back.size(); position++) {
      List<Guarded> sources = new ArrayList<>(List.of(item(front, position)));
      for (int length = Math.max(0, position - back.size() + 1);
          length <= Math.min(position, front.size());
          length++) {
        store.step();
        Term reaches = length == 0 ? TRUE : front.get(length - 1).guard();
        sources.add(
            back.get(position - length).when(and(reaches, not(item(front, length).guard()))));
      }
      items.add(new Guarded(Guarded.any(sources), Merging.merge(sources)));
    }
    return items;
  }

  public static Sym subSequence(ConstraintStore store, List<Guarded> items, Sym from, Sym to) {
    Term first = Kinds.number(from);
    Term last = Kinds.number(to);
    List<Guarded> taken = new ArrayList<>();
    for (int offset = 0; offset < items.size(); offset++) {
      List<Guarded> sources = new ArrayList<>();
      for (int i = offset; i < items.size(); i++) {
        store.step();
        sources.add(
            new Guarded(Terms.equal(first, Terms.number(i - offset + 1)), items.get(i).value()));
      }
      taken.add(new Guarded(atMost(Terms.plus(first, offset), last), Merging.merge(sources)));
    }
    Term inside = and(atMost(Terms.ONE, first), atMost(last, Kinds.number(length(items))));
    Term numbers = and(Kinds.is(from, Sym.Num.class), Kinds.is(to, Sym.Num.class));
    return store.partial(
        and(numbers, or(Terms.less(last, first), inside)), Mapping.sequence(taken));
  }

  public static Sym select(ConstraintStore store, List<Guarded> items, Function<Sym, Term> test) {
    List<Guarded> kept = List.of();
    for (Guarded item : items) {
      Term passes = store.testUnder(item.guard(), () -> test.apply(item.value()));
      kept = concat(store, kept, List.of(item.when(passes)));
    }
    return Mapping.sequence(kept);
  }

  private static Guarded item(List<Guarded> items, int index) {
    return index < items.size() ? items.get(index) : ABSENT;
  }
}
