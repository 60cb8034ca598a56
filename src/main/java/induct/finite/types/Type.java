package induct.finite.types;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.eval.Value;
import induct.finite.rules.Sym;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All the ways in which some values are used. Types that meet are merged and never clash, since
 * TLA+ is untyped. A type only suggests where to search; nothing relies on it.
 */
public final class Type {
  /** A use that has no parts. */
  public enum Trait {
    BOOLEAN,
    NUMBER,
    /** An operand of a comparison. */
    ORDERED,
    /** An operand or result of arithmetic. */
    COMPUTED,
    ANY_STRING,
    SEQUENCE
  }

  /** A type within another. */
  public enum Part {
    MEMBER,
    KEY,
    RESULT
  }

  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  public final Set<String> strings = new LinkedHashSet<>();
  final Map<Part, Type> parts = new EnumMap<>(Part.class);

  /** The types at literal keys: the fields of records and the components of tuples. */
  public final Map<Sym, Type> fields = new LinkedHashMap<>();

  /** The keys of each record and tuple that is constructed. */
  public final Set<Set<Sym>> signatures = new LinkedHashSet<>();

  /** The domains of the functions that are constructed. */
  public final List<Expr> domains = new ArrayList<>();

  /** The uses of definitions like {@code None == CHOOSE v : v \notin S}. */
  public final List<Expr> outsiders = new ArrayList<>();

  private Optional<Type> mergedInto = Optional.empty();
  private int weight = 1;

  static Type of(Trait trait) {
    return new Type().with(trait);
  }

  public static Type setOf(Type member) {
    Type set = new Type();
    set.parts.put(Part.MEMBER, member);
    return set;
  }

  static Type tuple(List<Type> components) {
    Type tuple = new Type();
    components.forEach(component -> tuple.fields.put(Sym.of(tuple.fields.size() + 1), component));
    tuple.signatures.add(new LinkedHashSet<>(tuple.fields.keySet()));
    return tuple;
  }

  static Type function(Type key, Type result) {
    Type function = new Type();
    function.parts.put(Part.KEY, key);
    function.parts.put(Part.RESULT, result);
    return function;
  }

  static Type sequence(Type item) {
    return function(Type.of(Trait.NUMBER), item).with(Trait.SEQUENCE);
  }

  /** The type that holds the uses of this one and of all that it was merged with. */
  public Type root() {
    Type type = this;
    while (type.mergedInto.isPresent()) {
      type = type.mergedInto.get();
    }
    return type;
  }

  @CanIgnoreReturnValue
  Type with(Trait trait) {
    root().traits.add(trait);
    return this;
  }

  public boolean has(Trait trait) {
    return root().traits.contains(trait);
  }

  /** Records a use that has this part. */
  @CanIgnoreReturnValue
  Type part(Part part) {
    return root().parts.computeIfAbsent(part, absent -> new Type());
  }

  public Optional<Type> known(Part part) {
    return Optional.ofNullable(root().parts.get(part)).map(Type::root);
  }

  Type field(Sym key) {
    return root().fields.computeIfAbsent(key, absent -> new Type());
  }

  /** The type of the value at a key, as far as it is known. */
  public Type at(Sym key) {
    return known(Part.RESULT).orElseGet(() -> root().fields.getOrDefault(key, new Type()).root());
  }

  public boolean isCompound() {
    return !root().parts.isEmpty() || !root().fields.isEmpty();
  }

  @CanIgnoreReturnValue
  Type merge(Type other) {
    Type kept = root();
    Type gone = other.root();
    if (kept.equals(gone)) {
      return kept;
    } else if (kept.weight < gone.weight) {
      return gone.merge(kept);
    }
    gone.mergedInto = Optional.of(kept);
    kept.weight += gone.weight;
    kept.traits.addAll(gone.traits);
    kept.strings.addAll(gone.strings);
    kept.signatures.addAll(gone.signatures);
    kept.domains.addAll(gone.domains);
    kept.outsiders.addAll(gone.outsiders);
    gone.parts.forEach((part, type) -> part(part).merge(type));
    gone.fields.forEach((key, type) -> field(key).merge(type));
    return root();
  }

  /** Where a function is also used with literal keys, those are keys like any other. */
  void reconcile(Set<Type> done) {
    Type type = root();
    if (!done.add(type)) {
      return;
    }
    if (type.parts.containsKey(Part.RESULT)) {
      new LinkedHashMap<>(type.fields)
          .forEach(
              (key, field) -> {
                part(Part.RESULT).merge(field);
                if (key instanceof Sym.Atom atom && atom.value() instanceof Value.Str string) {
                  part(Part.KEY).root().strings.add(string.value());
                } else {
                  part(Part.KEY).with(Trait.NUMBER);
                }
              });
    }
    List.copyOf(root().parts.values()).forEach(part -> part.reconcile(done));
    List.copyOf(root().fields.values()).forEach(field -> field.reconcile(done));
  }
}
