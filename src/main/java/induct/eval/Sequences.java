package induct.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The operators of the Sequences module. On operands that are not sequences they follow the
 * module's definitions in terms of Len and application.
 */
public final class Sequences {
  private static final Value ONE = Values.of(1);

  private final Semantics tla;

  Sequences(Semantics tla) {
    this.tla = tla;
  }

  /** Empty when the value is not a sequence. */
  public Optional<List<Value>> elements(Value value) {
    if (value instanceof Table table && Values.isExplicit(table.domain())) {
      return table.isSequence() ? Optional.of(table.values()) : Optional.empty();
    } else if (!Functions.isFunction(value)) {
      return Optional.empty();
    }
    return indices(tla.functions.domain(value))
        .map(keys -> tla.functions.tabulate(keys, key -> tla.functions.at(value, key)).values());
  }

  /** The set, if it is {@code 1..n}. */
  private Optional<FiniteSet> indices(Value set) {
    return tla.listing
        .finite(set)
        .filter(keys -> tla.equal(keys, tla.numbers.interval(ONE, Values.of(keys.size()))));
  }

  public Value length(Value sequence) {
    if (sequence instanceof Value.Str text) {
      return Values.of(text.value().length());
    } else if (sequence instanceof Table table && table.isSequence()) {
      return Values.of(table.values().size());
    }
    return indices(tla.functions.domain(sequence))
        .map(keys -> Values.of(keys.size()))
        .orElseGet(() -> tla.decisions.noWitness("an operand that is not a sequence"));
  }

  public Value head(Value sequence) {
    return tla.functions.apply(notText(sequence), ONE, "the head of an empty sequence");
  }

  public Value tail(Value sequence) {
    return tla.equal(sequence, Values.tuple(List.of()))
        ? tla.decisions.noWitness("the tail of an empty sequence")
        : build(
            List.of(notText(sequence)),
            tla.numbers.minus(length(sequence), ONE),
            i -> tla.functions.apply(sequence, tla.numbers.plus(i, ONE)));
  }

  public Value concatenate(Value first, Value second) {
    if (first instanceof Value.Str a && second instanceof Value.Str b) {
      tla.work.spend(a.value().length() + b.value().length());
      return Values.string(a.value() + b.value());
    }
    Value boundary = length(notText(first));
    return build(
        List.of(first, second),
        tla.numbers.plus(boundary, length(notText(second))),
        i ->
            tla.numbers.lessOrEqual(i, boundary)
                ? tla.functions.apply(first, i)
                : tla.functions.apply(second, tla.numbers.minus(i, boundary)));
  }

  public Value subsequence(Value sequence, Value from, Value to) {
    Numbers numbers = tla.numbers;
    return build(
        List.of(notText(sequence), from),
        numbers.plus(ONE, numbers.minus(to, from)),
        i ->
            tla.functions.apply(
                sequence,
                numbers.plus(i, numbers.minus(from, ONE)),
                "a subsequence that reaches outside the sequence"));
  }

  public Value select(Value sequence, Predicate<Value> test) {
    List<Value> elements =
        elements(sequence).orElseThrow(() -> new CannotEvaluate("SelectSeq of a non-sequence"));
    return Values.tuple(elements.stream().filter(test).toList());
  }

  private Value build(List<Value> captured, Value length, UnaryOperator<Value> element) {
    return tla.functions.derive(captured, tla.numbers.interval(ONE, length), element);
  }

  private static Value notText(Value sequence) {
    if (sequence instanceof Value.Str) {
      throw new CannotEvaluate("the characters of a string");
    }
    return sequence;
  }
}
