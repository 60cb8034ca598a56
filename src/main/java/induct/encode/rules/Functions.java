package induct.encode.rules;

import static induct.logic.Terms.and;

import com.google.common.base.Equivalence;
import induct.encode.core.Memo;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.Sym.Scalar;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Interval;
import induct.encode.core.ValueSort;
import induct.encode.shape.Keys;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Application, DOMAIN and EXCEPT, for functions, tuples, records and values of unknown kind. */
final class Functions {
  private final Rules rules;
  private final Memo<List<Equivalence.Wrapper<Sym>>, Sym> applications;

  Functions(Rules rules) {
    this.rules = rules;
    this.applications = new Memo<>(rules.path);
  }

  /** {@code [x \in domain |-> mapping(x)]}. */
  Fun of(SymSet domain, UnaryOperator<Sym> mapping) {
    return new Fun(domain, mapping, () -> rules.boxes.describe(domain, mapping));
  }

  /** {@code function[argument]}, which outside the domain is an unspecified value. */
  Sym apply(Sym function, Sym argument, Span span) {
    return rules.cases.map(
        function,
        single -> {
          if (single instanceof Struct struct
              && argument instanceof Scalar key
              && struct.keys().terms().contains(key.term())) {
            return at(single, argument);
          }
          Term inDomain = rules.sets.contains(domain(single), argument);
          String problem = "the argument may be outside the domain";
          if (single instanceof Fun || single instanceof Struct) {
            return rules.cases.branch(
                rules.hazards.require(inDomain, span, problem),
                () -> at(single, argument),
                () -> outside(single, argument));
          }
          rules.hazards.expect(inDomain, span, problem);
          return at(single, argument);
        });
  }

  private Sym outside(Sym function, Sym argument) {
    return Sym.of(ValueSort.APPLY.apply(rules.boxes.token(function), rules.boxes.token(argument)));
  }

  /** {@code function[argument]}, given that the argument is in the domain. */
  Sym at(Sym function, Sym argument) {
    rules.step();
    return rules.cases.map(
        function,
        single -> {
          if (single instanceof Fun fun) {
            return applications.get(
                List.of(Sym.SAME.wrap(fun), Sym.SAME.wrap(argument)),
                () -> fun.mapping().apply(argument));
          } else if (single instanceof Struct struct) {
            return select(struct, argument);
          }
          return Sym.of(rules.valueSort.apply(rules.boxes.box(single), rules.boxes.box(argument)));
        });
  }

  private Sym select(Struct struct, Sym key) {
    List<Term> keys = struct.keys().terms();
    if (key instanceof Scalar literal && keys.contains(literal.term())) {
      return struct.fields().get(keys.indexOf(literal.term()));
    }
    Sym result =
        keys.isEmpty()
            ? Sym.of(ValueSort.NOTHING)
            : struct.fields().get(struct.fields().size() - 1);
    for (int i = keys.size() - 2; i >= 0; i--) {
      result =
          rules.cases.ite(
              rules.equality.equal(key, Sym.of(keys.get(i))), struct.fields().get(i), result);
    }
    return result;
  }

  SymSet domain(Sym function) {
    return rules.cases.<SymSet>fold(
        function,
        single -> {
          if (single instanceof Fun fun) {
            return fun.domain();
          } else if (single instanceof Struct struct) {
            return asSet(struct.keys());
          }
          return new SymSet.Opaque(ValueSort.DOMAIN.apply(rules.boxes.box(single)));
        },
        rules.cases::ite);
  }

  private static SymSet asSet(Keys keys) {
    return keys.isTuple()
        ? Interval.indices(Terms.number(keys.size()))
        : new SymSet.Listed(keys.terms().stream().map(Sym::of).toList());
  }

  Term isFunction(Sym value) {
    return rules.cases.term(
        value,
        single ->
            single instanceof Fun || single instanceof Struct
                ? Terms.TRUE
                : ValueSort.IS_FUNCTION.apply(rules.boxes.box(single)));
  }

  /** Whether the value is a function with this domain. */
  Term hasDomain(Sym value, SymSet domain) {
    return rules.cases.term(
        value,
        single -> {
          if (!(single instanceof Fun || single instanceof Struct)
              && domain instanceof Interval indices
              && indices.low().equals(Terms.ONE)) {
            Sequences.Extent extent = rules.sequences.extent(single);
            return and(extent.isSequence(), Terms.equal(extent.length(), indices.size()));
          }
          return and(isFunction(single), rules.equality.equal(domain(single), domain));
        });
  }

  /** Whether the value is a tuple or a record with these keys. */
  Term hasKeys(Sym value, Keys keys) {
    return rules.cases.term(
        value,
        single -> {
          if (single instanceof Struct struct
              && (struct.keys().terms().equals(keys.terms()) || struct.keys().differsFrom(keys))) {
            return Terms.bool(struct.keys().terms().equals(keys.terms()));
          } else if (single instanceof Fun || single instanceof Struct) {
            return hasDomain(single, asSet(keys));
          }
          return rules.valueSort.isStruct(keys, rules.boxes.box(single));
        });
  }

  /** Whether it has these keys, and each field passes the test, which also gets its position. */
  Term hasFields(Sym value, Keys keys, BiFunction<Integer, Sym, Term> test) {
    List<Term> conditions = new ArrayList<>(List.of(hasKeys(value, keys)));
    for (int i = 0; i < keys.size() && !conditions.get(i).isFalse(); i++) {
      conditions.add(test.apply(i, at(value, Sym.of(keys.terms().get(i)))));
    }
    return and(conditions);
  }

  /**
   * {@code [function EXCEPT ![index] = update(@)]}. Outside the domain the update is not looked at.
   */
  Sym except(Sym function, Sym index, UnaryOperator<Sym> update) {
    return rules.cases.map(
        function,
        single -> {
          SymSet domain = domain(single);
          Term inDomain = rules.sets.contains(domain, index);
          if (inDomain.isFalse() && (single instanceof Struct || single instanceof Fun)) {
            return single;
          }
          Sym value = rules.path.under(inDomain, () -> update.apply(at(single, index)));
          BinaryOperator<Sym> updated =
              (key, old) -> rules.cases.ite(rules.equality.equal(key, index), value, old);
          if (single instanceof Struct struct) {
            List<Sym> fields = new ArrayList<>();
            for (int i = 0; i < struct.fields().size(); i++) {
              fields.add(
                  updated.apply(Sym.of(struct.keys().terms().get(i)), struct.fields().get(i)));
            }
            return new Struct(struct.keys(), fields);
          }
          return new Fun(
              domain,
              x -> updated.apply(x, at(single, x)),
              () -> rules.boxes.unspecified("except", List.of(single, index, value)));
        });
  }

  /** {@code key :> value}. */
  Sym singleton(Sym key, Sym value) {
    if (key instanceof Scalar scalar
        && (scalar.term() instanceof Term.Text || scalar.term().equals(Terms.ONE))) {
      return new Struct(new Keys(List.of(scalar.term())), List.of(value));
    }
    return of(new SymSet.Listed(List.of(key)), x -> value);
  }

  /** {@code first @@ second}. */
  Sym merge(Sym first, Sym second) {
    SymSet preferred = domain(first);
    return of(
        rules.sets.union(preferred, domain(second)),
        x ->
            rules.cases.branch(
                rules.sets.contains(preferred, x), () -> at(first, x), () -> at(second, x)));
  }
}
