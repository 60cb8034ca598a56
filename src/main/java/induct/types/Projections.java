package induct.types;

import com.google.common.collect.ImmutableMap;
import induct.spec.Expr;
import induct.types.Type.Alternative;
import induct.types.Type.Fields;
import induct.types.Type.Literal;
import induct.types.Type.Member;
import induct.types.Type.Partial;
import induct.types.Type.Plain;
import induct.types.Type.Sequence;
import induct.types.Type.Subset;
import induct.types.Type.Total;
import induct.types.Type.Tuple;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The operators of TLA+ on types. They are hopeful: an alternative on which an operator is not
 * defined, as a sentinel is for arithmetic, is taken not to get there.
 */
final class Projections {

  private final ConstantTypes constants;

  Projections(ConstantTypes constants) {
    this.constants = constants;
  }

  static Type subset(Type members) {
    return Type.of(new Subset(members));
  }

  static Type sequence(Type items) {
    return Type.of(new Sequence(items));
  }

  Type members(Type sets) {
    return sets.flatMap(
        each -> {
          if (each instanceof Subset subset) {
            return subset.members();
          } else if (each instanceof Literal literal) {
            return constants.members(literal.value(), sets.alternatives().size() == 1);
          }
          return each instanceof Member member
              ? constants
                  .open(member)
                  .map(this::members)
                  .orElseGet(
                      () ->
                          sets.alternatives().size() == 1 ? constants.flattened(member) : Type.NONE)
              : Type.NONE;
        });
  }

  /**
   * @param key the expression, which tells a field or a position if it is a literal
   */
  Type apply(Type functions, Expr key) {
    return constants
        .open(functions)
        .flatMap(
            each -> {
              if (each instanceof Fields record) {
                return key instanceof Expr.Str name
                    ? record.fields().getOrDefault(name.value(), Type.NONE)
                    : Type.join(record.fields().values().stream());
              } else if (each instanceof Tuple tuple && key instanceof Expr.Int) {
                return position(tuple, key).map(tuple.items()::get).orElse(Type.NONE);
              } else if (each instanceof Literal || each instanceof Member) {
                return functions.alternatives().size() == 1
                    ? constants.applied(each, key)
                    : Type.NONE;
              }
              return Merging.asPartial(each).map(Partial::values).orElse(Type.NONE);
            });
  }

  private static Optional<Integer> position(Tuple tuple, Expr key) {
    return Merging.numeral(key)
        .filter(
            index ->
                index.signum() > 0
                    && index.compareTo(BigInteger.valueOf(tuple.items().size())) <= 0)
        .map(index -> index.intValue() - 1);
  }

  Type keys(Type functions) {
    return constants
        .open(functions)
        .flatMap(
            each ->
                each instanceof Fields record
                    ? Type.join(record.fields().keySet().stream().map(constants::string))
                    : Merging.asPartial(each).map(Partial::keys).orElse(Type.NONE));
  }

  Type items(Type sequences) {
    return constants.open(sequences).flatMap(each -> Merging.items(each).orElse(Type.NONE));
  }

  /** {@code [functions EXCEPT ![key] = ...]}; the update takes the type of {@code @}. */
  Type except(Type functions, Expr key, UnaryOperator<Type> update) {
    UnaryOperator<Type> somewhere = old -> old.join(update.apply(old));
    return constants
        .open(functions)
        .flatMap(
            each -> {
              if (each instanceof Fields record && key instanceof Expr.Str name) {
                return Type.of(
                    new Fields(
                        record.fields().entrySet().stream()
                            .collect(
                                ImmutableMap.toImmutableMap(
                                    Map.Entry::getKey,
                                    field ->
                                        field.getKey().equals(name.value())
                                            ? update.apply(field.getValue())
                                            : field.getValue()))));
              } else if (each instanceof Tuple tuple && position(tuple, key).isPresent()) {
                List<Type> items = new ArrayList<>(tuple.items());
                int index = position(tuple, key).get();
                items.set(index, update.apply(items.get(index)));
                return Type.of(new Tuple(items));
              } else if (each instanceof Partial partial) {
                return Type.of(new Partial(partial.keys(), somewhere.apply(partial.values())));
              }
              return each instanceof Literal ? Type.NONE : Type.of(Type.mapParts(each, somewhere));
            });
  }

  /** Functions with the same domains and these values. */
  Type withValues(Type functions, Type values) {
    return constants
        .open(functions)
        .flatMap(
            each -> {
              if (each instanceof Partial partial) {
                return Type.of(new Partial(partial.keys(), values));
              }
              return each instanceof Literal || each instanceof Member
                  ? Type.of(new Partial(Type.ANY, values))
                  : Type.of(Type.mapParts(each, old -> values));
            });
  }

  /** {@code first @@ second}. */
  Type merge(Type first, Type second) {
    return constants
        .open(first)
        .flatMap(left -> constants.open(second).flatMap(right -> merge(left, right)));
  }

  private static Type merge(Alternative left, Alternative right) {
    if (left instanceof Fields a && right instanceof Fields b) {
      return Type.of(
          new Fields(
              ImmutableMap.<String, Type>builder()
                  .putAll(b.fields())
                  .putAll(a.fields())
                  .buildKeepingLast()));
    }
    Optional<Partial> a = Merging.asPartial(left);
    Optional<Partial> b = Merging.asPartial(right);
    if (a.isEmpty() || b.isEmpty()) {
      return left instanceof Fields || right instanceof Fields ? Type.ANY : Type.NONE;
    }
    Type keys = a.get().keys().join(b.get().keys());
    Type values = a.get().values().join(b.get().values());
    return Stream.of(left, right)
        .flatMap(side -> Type.of(side).all(Total.class))
        .filter(total -> keys.equals(Type.of(new Member(total.domain()))))
        .findFirst()
        .map(total -> Type.of(new Total(total.domain(), values)))
        .orElse(Type.of(new Partial(keys, values)));
  }

  /** The least set of numbers that holds the operands' numbers and is at least this one. */
  Type arithmetic(Plain least, List<Type> operands) {
    Type result = Type.of(least);
    for (Type operand : operands) {
      result = result.join(constants.asNumbers(operand));
    }
    return operands.contains(Type.NONE) ? Type.NONE : result;
  }
}
