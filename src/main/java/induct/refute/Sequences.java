package induct.refute;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;
import static induct.refute.Sym.Mixed.NOTHING;

import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The operators on sequences. A sequence is a list of items whose guards say how far it goes. */
final class Sequences {
  private static final Guarded ABSENT = new Guarded(FALSE, NOTHING);

  private Sequences() {}

  static Term isSequence(Context context, Mapping mapping) {
    if (mapping.isSequence()) {
      return TRUE;
    }
    List<Guarded> items = items(context, mapping);
    List<Term> parts = new ArrayList<>();
    for (int i = 1; i < items.size(); i++) {
      parts.add(implies(items.get(i).guard(), items.get(i - 1).guard()));
    }
    parts.add(
        mapping
            .domain()
            .isSubsetOf(context, Integers.interval(Terms.ONE, Terms.number(items.size()))));
    parts.add(not(mapping.domain().isInfinite(context)));
    return and(parts);
  }

  private static List<Guarded> items(Context context, Mapping mapping) {
    List<Guarded> items = new ArrayList<>();
    for (int i = 1; i <= mapping.entries().size(); i++) {
      items.add(mapping.at(context, Sym.of(i)));
    }
    return items;
  }

  /** The result of the operation where the value is a sequence, and unspecified elsewhere. */
  static Sym apply(Context context, Sym value, Function<List<Guarded>, Sym> operation) {
    return Kinds.apply(
        context,
        value,
        Mapping.class,
        mapping ->
            context.partial(
                isSequence(context, mapping), operation.apply(items(context, mapping))));
  }

  static Sym length(List<Guarded> items) {
    return Arithmetic.fromUnary(items.stream().map(Guarded::guard).toList());
  }

  static Sym head(Context context, List<Guarded> items) {
    return context.partial(item(items, 0).guard(), item(items, 0).value());
  }

  static Sym tail(Context context, List<Guarded> items) {
    return context.partial(
        item(items, 0).guard(), Mapping.sequence(items.stream().skip(1).toList()));
  }

  static List<Guarded> concat(Context context, List<Guarded> front, List<Guarded> back) {
    List<Guarded> items = new ArrayList<>();
    for (int position = 0; position < front.size() + back.size(); position++) {
      List<Guarded> sources = new ArrayList<>(List.of(item(front, position)));
      for (int length = Math.max(0, position - back.size() + 1);
          length <= Math.min(position, front.size());
          length++) {
        context.step();
        Term reaches = length == 0 ? TRUE : front.get(length - 1).guard();
        sources.add(
            back.get(position - length).when(and(reaches, not(item(front, length).guard()))));
      }
      items.add(new Guarded(Guarded.any(sources), Merging.merge(sources)));
    }
    return items;
  }

  static Sym subSequence(Context context, List<Guarded> items, Sym from, Sym to) {
    Term first = Kinds.number(from);
    Term last = Kinds.number(to);
    List<Guarded> taken = new ArrayList<>();
    for (int offset = 0; offset < items.size(); offset++) {
      List<Guarded> sources = new ArrayList<>();
      for (int i = offset; i < items.size(); i++) {
        context.step();
        sources.add(
            new Guarded(Terms.equal(first, Terms.number(i - offset + 1)), items.get(i).value()));
      }
      taken.add(new Guarded(atMost(Terms.plus(first, offset), last), Merging.merge(sources)));
    }
    Term inside = and(atMost(Terms.ONE, first), atMost(last, Kinds.number(length(items))));
    Term numbers = and(Kinds.is(from, Sym.Num.class), Kinds.is(to, Sym.Num.class));
    return context.partial(
        and(numbers, or(Terms.less(last, first), inside)), Mapping.sequence(taken));
  }

  static Sym select(Context context, List<Guarded> items, Function<Sym, Term> test) {
    List<Guarded> kept = List.of();
    for (Guarded item : items) {
      Term passes = context.testUnder(item.guard(), () -> test.apply(item.value()));
      kept = concat(context, kept, List.of(item.when(passes)));
    }
    return Mapping.sequence(kept);
  }

  private static Guarded item(List<Guarded> items, int index) {
    return index < items.size() ? items.get(index) : ABSENT;
  }
}
