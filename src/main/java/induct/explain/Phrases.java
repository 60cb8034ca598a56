package induct.explain;

import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.finite.FiniteEncoder;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Guarded;
import induct.finite.rules.Listed;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.types.Type;
import induct.finite.types.Type.Part;
import induct.finite.types.Type.Trait;
import induct.finite.types.Types;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes values as {@link Phrase}s, telling process ids from other integers by their types. */
final class Phrases {
  private final List<Family> families = new ArrayList<>();

  private record Family(String name, Type member, Listed members) {}

  /** The families are the constant sets and the sets that actions take their parameters from. */
  Phrases(Matrix matrix, Types types, FiniteEncoder encoder) {
    for (Action action : matrix.actions()) {
      for (Expr.Bound parameter : action.parameters()) {
        parameter
            .set()
            .ifPresent(
                set -> addFamily(set, types.of(new Target.OfLocal(parameter.local())), encoder));
      }
    }
    for (Conjunct conjunct : matrix.goals()) {
      if (conjunct.formula() instanceof Expr.Binder binder) {
        Expr.Bound first = binder.bounds().get(0);
        first
            .set()
            .ifPresent(set -> addFamily(set, types.of(new Target.OfLocal(first.local())), encoder));
      }
    }
    encoder.constants.forEach(
        (constant, value) -> {
          if (value instanceof Listed set) {
            families.add(
                new Family(
                    constant.name(),
                    types.of(constant).known(Part.MEMBER).orElseGet(Type::new),
                    set));
          }
        });
  }

  private void addFamily(Expr set, Type member, FiniteEncoder encoder) {
    String name =
        set instanceof Expr.Call call && call.arguments().isEmpty()
            ? call.definition().name()
            : set.span().text();
    boolean plain =
        set instanceof Expr.Call || set instanceof Expr.ConstantRef || Exprs.is(set, Op.INTERVAL);
    if (plain && !name.isEmpty() && !name.contains("\n") && encoder.universes.isKnown(set)) {
      ConstraintStore store = encoder.store;
      if (store.capture(() -> encoder.value(set, Env.NONE)).value() instanceof SymSet members
          && members.isListable(store)) {
        families.add(new Family(name, member, new Listed(members.members(store))));
      }
    }
  }

  Phrase of(Value value, Type type) {
    if (value instanceof FiniteSet set) {
      Type member = type.known(Part.MEMBER).orElseGet(Type::new);
      return Phrase.join(
          "{", set.elements().stream().map(element -> of(element, member)).toList(), ", ", "}");
    } else if (value instanceof Table table) {
      return table(table, type);
    }
    return member(value, type)
        .map(member -> new Phrase(List.of(member)))
        .orElseGet(() -> Phrase.of(value.toString()));
  }

  private Phrase table(Table table, Type type) {
    List<Phrase> parts = new ArrayList<>();
    boolean tuple =
        table.isSequence()
            && (type.has(Trait.SEQUENCE)
                || type.known(Part.KEY).isEmpty()
                || table.values().isEmpty());
    table
        .entries()
        .forEach(
            (key, entry) -> {
              Phrase value = of(entry, type.at(Sym.of(key)));
              if (tuple) {
                parts.add(value);
              } else if (table.isRecord()) {
                parts.add(Phrase.of(((Value.Str) key).value() + " |-> ").then(value));
              } else {
                parts.add(key(key, type).then(" :> ").then(value));
              }
            });
    if (tuple) {
      return Phrase.join("<<", parts, ", ", ">>");
    }
    return table.isRecord()
        ? Phrase.join("[", parts, ", ", "]")
        : Phrase.join("(", parts, " @@ ", ")");
  }

  Phrase key(Value key, Type function) {
    return of(key, function.known(Part.KEY).orElseGet(Type::new));
  }

  /** Integers that are computed with are not interchangeable, so they stay as they are. */
  Optional<Phrase.Member> member(Value value, Type type) {
    for (Family family : families) {
      boolean fits =
          value instanceof Value.Model
              || (value instanceof Value.Int
                  && family.member().root().equals(type.root())
                  && !type.has(Trait.COMPUTED));
      if (fits && family.members().members().contains(Guarded.always(Sym.of(value)))) {
        return Optional.of(
            new Phrase.Member(
                value, family.name(), value instanceof Value.Int && type.has(Trait.ORDERED)));
      }
    }
    return Optional.empty();
  }
}
