package induct.finite;

import induct.finite.rules.Env;
import induct.finite.rules.FunctionSet;
import induct.finite.rules.Integers;
import induct.finite.rules.Kinds;
import induct.finite.rules.Listed;
import induct.finite.rules.Powerset;
import induct.finite.rules.Product;
import induct.finite.rules.SequenceSet;
import induct.finite.rules.Strings;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.rules.Union;
import induct.finite.types.Type;
import induct.finite.types.Type.Part;
import induct.finite.types.Type.Trait;
import induct.finite.types.Types;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Target;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The values to try for something that no condition bounds, going by its {@link Type}. */
public final class Universes {
  private static final int MAX_DEPTH = 4;

  /** A value of a kind that the spec does not mention. */
  final Listed stranger;

  private final FiniteEncoder encoder;
  private final Types types;
  private final Strings strings;

  Universes(FiniteEncoder encoder, Types types) {
    this.encoder = encoder;
    this.types = types;
    this.stranger = Listed.of(List.of(types.names.value("other")));
    this.strings = new Strings(types.strings(), encoder.store.size());
  }

  Strings strings() {
    return strings;
  }

  SymSet of(Target target) {
    return of(types.of(target), target instanceof Target.OfConstant, 0);
  }

  /** What a function may map to. */
  public SymSet ofResults(Target target) {
    Type type = types.of(target);
    List<SymSet> results = new ArrayList<>();
    for (Type result :
        type.known(Part.RESULT).map(List::of).orElse(List.copyOf(type.fields.values()))) {
      results.add(of(result.root(), target instanceof Target.OfConstant, 1));
    }
    return results.isEmpty() ? anonymous() : Union.ofAll(results);
  }

  SymSet ofUnbounded(Local local) {
    encoder.store.markWindowed();
    return Union.ofAll(List.of(of(new Target.OfLocal(local)), stranger));
  }

  SymSet ofScalars(Local local) {
    return scalars(types.of(new Target.OfLocal(local)), Integers.INT);
  }

  /** The strings, numbers, truth values, constants and members of constants that meet the type. */
  SymSet scalars(Type type, Integers numbers) {
    List<SymSet> parts = new ArrayList<>();
    encoder.constants.forEach(
        (constant, value) -> {
          Type other = types.of(constant);
          if (other.equals(type) && Kinds.is(value, Sym.Num.class).isFalse()) {
            parts.add(Listed.of(List.of(value)));
          } else if (other.known(Part.MEMBER).equals(Optional.of(type))
              && value instanceof SymSet set) {
            parts.add(set);
          }
        });
    parts.add(
        type.has(Trait.ANY_STRING)
            ? strings
            : Listed.of(type.strings.stream().map(Sym::string).toList()));
    parts.add(type.has(Trait.BOOLEAN) ? Listed.BOOLEAN : Listed.EMPTY);
    parts.add(type.has(Trait.NUMBER) ? numbers : Listed.EMPTY);
    return Union.ofAll(parts);
  }

  private SymSet of(Type type, boolean constant, int depth) {
    List<SymSet> parts = new ArrayList<>();
    if (depth < MAX_DEPTH) {
      Function<Type, SymSet> inner = part -> of(part.root(), constant, depth + 1);
      type.known(Part.MEMBER).ifPresent(member -> parts.add(new Powerset(inner.apply(member))));
      parts.addAll(functions(type, constant, inner));
    }
    parts.add(scalars(type, constant ? Integers.NAT : Integers.INT));
    type.outsiders.stream()
        .filter(this::isKnown)
        .forEach(outsider -> parts.add(Listed.of(List.of(encoder.value(outsider, Env.NONE)))));
    SymSet universe = Union.ofAll(parts);
    return universe.equals(Listed.EMPTY) ? anonymous() : universe;
  }

  private List<SymSet> functions(Type type, boolean constant, Function<Type, SymSet> inner) {
    if (type.known(Part.RESULT).isEmpty()
        && (!type.fields.isEmpty() || type.known(Part.KEY).isEmpty())) {
      Set<Set<Sym>> signatures =
          type.signatures.isEmpty() && !type.fields.isEmpty()
              ? Set.of(type.fields.keySet())
              : type.signatures;
      return signatures.stream().map(keys -> records(type, keys, inner)).toList();
    }
    SymSet results = inner.apply(type.known(Part.RESULT).orElseGet(Type::new));
    if (type.has(Trait.SEQUENCE)) {
      return List.of(new SequenceSet(results));
    }
    SymSet keys = inner.apply(type.known(Part.KEY).orElseGet(Type::new));
    Optional<SymSet> domain =
        type.domains.stream()
            .filter(this::isKnown)
            .findFirst()
            .map(set -> encoder.set(set, Env.NONE));
    if (constant) {
      return List.of(new FunctionSet(domain.orElse(keys), results, false));
    }
    SymSet partial = new FunctionSet(keys, results, true);
    return domain.isEmpty()
        ? List.of(partial)
        : List.of(new FunctionSet(domain.get(), results, false), partial);
  }

  private static SymSet records(Type type, Set<Sym> keys, Function<Type, SymSet> inner) {
    Map<Sym, SymSet> fields = new LinkedHashMap<>();
    keys.forEach(key -> fields.put(key, inner.apply(type.at(key))));
    return Product.ofRecords(fields);
  }

  private SymSet anonymous() {
    String prefix = types.names.prefix("unknown", List.of());
    return Listed.of(
        IntStream.rangeClosed(1, encoder.store.size())
            .mapToObj(i -> Sym.model(prefix + i))
            .toList());
  }

  /** Whether the expression depends only on constants that have their values. */
  public boolean isKnown(Expr expr) {
    Usage usage = encoder.usages.of(expr);
    return usage.isConstant()
        && usage.locals().isEmpty()
        && encoder.constants.keySet().containsAll(usage.constants());
  }
}
