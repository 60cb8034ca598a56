package induct.encode;

import static induct.logic.Terms.and;

import com.google.common.base.Equivalence;
import induct.encode.Sym.Fun;
import induct.encode.Sym.Scalar;
import induct.encode.Sym.Struct;
import induct.encode.SymSet.Interval;
import induct.logic.Term;
import induct.logic.Terms;
import induct.shape.Keys;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Application, DOMAIN and EXCEPT, for functions, tuples, records and values of unknown kind. */
final class Functions {
  private final Context context;
  private final Memo<List<Equivalence.Wrapper<Sym>>, Sym> applications;

  Functions(Context context) {
    this.context = context;
    this.applications = new Memo<>(context.facts);
  }

  /** {@code [x \in domain |-> mapping(x)]}. */
  Fun of(SymSet domain, UnaryOperator<Sym> mapping) {
    return new Fun(domain, mapping, () -> context.boxes.describe(domain, mapping));
  }

  /** {@code function[argument]}, which outside the domain is an unspecified value. */
  Sym apply(Sym function, Sym argument, Span span) {
    return context.cases.map(
        function,
        single -> {
          if (single instanceof Struct struct
              && argument instanceof Scalar key
              && struct.keys().terms().contains(key.term())) {
            return at(single, argument);
          }
          Term inDomain = context.sets.contains(domain(single), argument);
          String problem = "the argument may be outside the domain";
          if (single instanceof Fun || single instanceof Struct) {
            return context.cases.branch(
                context.hazards.require(inDomain, span, problem),
                () -> at(single, argument),
                () -> outside(single, argument));
          }
          context.hazards.expect(inDomain, span, problem);
          return at(single, argument);
        });
  }

  private Sym outside(Sym function, Sym argument) {
    return Sym.of(
        Universe.APPLY.apply(context.boxes.token(function), context.boxes.token(argument)));
  }

  /** {@code function[argument]}, given that the argument is in the domain. */
  Sym at(Sym function, Sym argument) {
    context.step();
    return context.cases.map(
        function,
        single -> {
          if (single instanceof Fun fun) {
            return applications.get(
                List.of(Sym.SAME.wrap(fun), Sym.SAME.wrap(argument)),
                () -> fun.mapping().apply(argument));
          } else if (single instanceof Struct struct) {
            return select(struct, argument);
          }
          return Sym.of(
              context.universe.apply(context.boxes.box(single), context.boxes.box(argument)));
        });
  }

  private Sym select(Struct struct, Sym key) {
    List<Term> keys = struct.keys().terms();
    if (key instanceof Scalar literal && keys.contains(literal.term())) {
      return struct.fields().get(keys.indexOf(literal.term()));
    }
    Sym result =
        keys.isEmpty() ? Sym.of(Universe.NOTHING) : struct.fields().get(struct.fields().size() - 1);
    for (int i = keys.size() - 2; i >= 0; i--) {
      result =
          context.cases.ite(
              context.equality.equal(key, Sym.of(keys.get(i))), struct.fields().get(i), result);
    }
    return result;
  }

  SymSet domain(Sym function) {
    return context.cases.<SymSet>fold(
        function,
        single -> {
          if (single instanceof Fun fun) {
            return fun.domain();
          } else if (single instanceof Struct struct) {
            return asSet(struct.keys());
          }
          return new SymSet.Opaque(Universe.DOMAIN.apply(context.boxes.box(single)));
        },
        context.cases::ite);
  }

  private static SymSet asSet(Keys keys) {
    return keys.isTuple()
        ? Interval.indices(Terms.number(keys.size()))
        : new SymSet.Listed(keys.terms().stream().map(Sym::of).toList());
  }

  Term isFunction(Sym value) {
    return context.cases.term(
        value,
        single ->
            single instanceof Fun || single instanceof Struct
                ? Terms.TRUE
                : Universe.IS_FUNCTION.apply(context.boxes.box(single)));
  }

  /** Whether the value is a function with this domain. */
  Term hasDomain(Sym value, SymSet domain) {
    return context.cases.term(
        value,
        single -> {
          if (!(single instanceof Fun || single instanceof Struct)
              && domain instanceof Interval indices
              && indices.low().equals(Terms.ONE)) {
            Sequences.View view = context.sequences.view(single);
            return and(view.isSequence(), Terms.equal(view.length(), indices.size()));
          }
          return and(isFunction(single), context.equality.equal(domain(single), domain));
        });
  }

  /** Whether the value is a tuple or a record with these keys. */
  Term hasKeys(Sym value, Keys keys) {
    return context.cases.term(
        value,
        single -> {
          if (single instanceof Struct struct
              && (struct.keys().terms().equals(keys.terms()) || struct.keys().differsFrom(keys))) {
            return Terms.bool(struct.keys().terms().equals(keys.terms()));
          } else if (single instanceof Fun || single instanceof Struct) {
            return hasDomain(single, asSet(keys));
          }
          return context.universe.isStruct(keys, context.boxes.box(single));
        });
  }

  /**
   * {@code [function EXCEPT ![index] = update(@)]}. Outside the domain the update is not looked at.
   */
  Sym except(Sym function, Sym index, UnaryOperator<Sym> update) {
    return context.cases.map(
        function,
        single -> {
          SymSet domain = domain(single);
          Term inDomain = context.sets.contains(domain, index);
          if (inDomain.isFalse() && (single instanceof Struct || single instanceof Fun)) {
            return single;
          }
          Sym value = context.facts.under(inDomain, () -> update.apply(at(single, index)));
          BinaryOperator<Sym> updated =
              (key, old) -> context.cases.ite(context.equality.equal(key, index), value, old);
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
              () -> context.boxes.unspecified("except", List.of(single, index, value)));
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
        context.sets.union(preferred, domain(second)),
        x ->
            context.cases.branch(
                context.sets.contains(preferred, x), () -> at(first, x), () -> at(second, x)));
  }
}
