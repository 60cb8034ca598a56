package induct.tla.goal;

import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a set that holds some values and is written without sizes, such as {@code [Key -> Nat]}.
 */
final class EnclosingSets {
  private final Map<Expr, Value> named;

  /** The constants that the sets may mention, with their values. */
  EnclosingSets(Map<Expr, Value> named) {
    this.named = named;
  }

  /** Empty if there are no values, or if some model value has no name. */
  Optional<Expr> of(Collection<Value> values) {
    if (values.isEmpty()) {
      return Optional.empty();
    }
    return smallestNamed(values).or(() -> byKind(values)).or(() -> byParts(values));
  }

  /** The same, from the kind of the values alone, which must be one. */
  Optional<Expr> byKind(Collection<Value> values) {
    if (values.isEmpty()) {
      return Optional.empty();
    } else if (all(values, Value.Int.class)) {
      boolean signed = values.stream().anyMatch(value -> ((Value.Int) value).value().signum() < 0);
      return Optional.of(apply(signed ? Op.INT : Op.NAT));
    } else if (all(values, Value.Bool.class)) {
      return Optional.of(apply(Op.BOOLEAN));
    } else if (all(values, Value.Str.class)) {
      return Optional.of(apply(Op.STRING));
    } else if (all(values, FiniteSet.class)) {
      return of(values.stream().flatMap(set -> ((FiniteSet) set).elements().stream()).toList())
          .map(members -> apply(Op.POWERSET, members));
    }
    return all(values, Table.class)
        ? functions(values.stream().map(Table.class::cast).toList())
        : Optional.empty();
  }

  private Optional<Expr> smallestNamed(Collection<Value> values) {
    return named.entrySet().stream()
        .filter(
            entry ->
                entry.getValue() instanceof FiniteSet set
                    && values.stream().allMatch(set::contains))
        .min(Comparator.comparingInt(entry -> ((FiniteSet) entry.getValue()).size()))
        .map(Map.Entry::getKey);
  }

  /** A union with one part for each kind of value, and for each named set of model values. */
  private Optional<Expr> byParts(Collection<Value> values) {
    Set<Expr> parts = new LinkedHashSet<>();
    Map<Class<?>, List<Value>> kinds = new LinkedHashMap<>();
    for (Value value : values) {
      if (value instanceof Value.Model) {
        Optional<Expr> part =
            smallestNamed(List.of(value)).or(() -> nameOf(value).map(name -> apply(Op.SET, name)));
        if (part.isEmpty()) {
          return Optional.empty();
        }
        parts.add(part.get());
      } else {
        kinds.computeIfAbsent(value.getClass(), kind -> new ArrayList<>()).add(value);
      }
    }
    return every(kinds.values().stream().map(kind -> smallestNamed(kind).or(() -> byKind(kind))))
        .flatMap(
            sets ->
                Stream.concat(parts.stream(), sets.stream())
                    .reduce((left, right) -> apply(Op.CUP, left, right)));
  }

  private Optional<Expr> functions(List<Table> tables) {
    Table first = tables.get(0);
    boolean oneDomain = tables.stream().allMatch(table -> table.domain().equals(first.domain()));
    List<Value> range = tables.stream().flatMap(table -> table.values().stream()).toList();
    Optional<Expr> domain = nameOf(first.domain());
    if (oneDomain && domain.isPresent() && (tables.size() == 1 || !first.isSequence())) {
      return of(range).map(set -> apply(Op.FUNCTION_SET, domain.get(), set));
    } else if (oneDomain && first.isRecord()) {
      return columns(tables).map(sets -> records(first.domain().elements(), sets));
    } else if (!tables.stream().allMatch(Table::isSequence)) {
      return Optional.empty();
    }
    boolean tuples =
        oneDomain
            && first.values().size() > 1
            && (tables.size() > 1 || range.stream().map(Value::getClass).distinct().count() > 1);
    return tuples
        ? columns(tables).map(sets -> new Expr.Builtin(Op.PRODUCT, sets, Span.NONE))
        : of(range).map(set -> apply(Op.SEQ, set));
  }

  private Optional<List<Expr>> columns(List<Table> tables) {
    return every(
        IntStream.range(0, tables.get(0).values().size())
            .mapToObj(i -> of(tables.stream().map(table -> table.values().get(i)).toList())));
  }

  private static Expr records(List<Value> keys, List<Expr> sets) {
    return new Expr.RecordSet(
        IntStream.range(0, keys.size())
            .mapToObj(i -> new Expr.Field(((Value.Str) keys.get(i)).value(), sets.get(i)))
            .toList(),
        Span.NONE);
  }

  Optional<Expr> nameOf(Value value) {
    return named.entrySet().stream()
        .filter(entry -> entry.getValue().equals(value))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Optional<List<Expr>> every(Stream<Optional<Expr>> sets) {
    List<Optional<Expr>> all = sets.toList();
    return all.contains(Optional.empty())
        ? Optional.empty()
        : Optional.of(all.stream().map(Optional::orElseThrow).toList());
  }

  static boolean all(Collection<Value> values, Class<? extends Value> kind) {
    return values.stream().allMatch(kind::isInstance);
  }

  static Expr apply(Op op, Expr... operands) {
    return Exprs.of(op, Span.NONE, operands);
  }
}
