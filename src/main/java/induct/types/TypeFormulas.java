package induct.types;

import com.google.common.base.CaseFormat;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Variable;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes types as the sets and the conjuncts that a person would write. */
public final class TypeFormulas {
  /** A union of this many kinds of record gets a definition of its own. */
  private static final int MANY = 2;

  private final Predicate<String> isTaken;
  private final Map<Type, Definition> named = new LinkedHashMap<>();
  private final Multiset<Type> uses = HashMultiset.create();
  private final List<Definition> definitions = new ArrayList<>();
  private @Nullable Definition partialFunctions;

  /**
   * @param all the types that will be written, so that a part that they repeat can be named
   * @param isTaken whether the module already has a name
   */
  public TypeFormulas(Collection<Type> all, Predicate<String> isTaken) {
    this.isTaken = isTaken;
    all.forEach(this::count);
  }

  private void count(Type type) {
    if (uses.add(type, 1) == 0 || type.all(Fields.class).findAny().isEmpty()) {
      Type unused =
          type.mapParts(
              part -> {
                count(part);
                return part;
              });
    }
  }

  /** The definitions that the formulas so far call, each after those that it calls. */
  public List<Definition> definitions() {
    return List.copyOf(definitions);
  }

  /** {@code x \in S}, or {@code x \subseteq S} for a set. */
  public Expr conjunct(Variable variable, Type type) {
    Expr name = new Expr.VariableRef(variable, variable.span());
    return type.alternatives().size() == 1 && type.alternatives().get(0) instanceof Subset subset
        ? of(Op.SUBSET_OR_EQUAL, name, set(subset.members(), variable.name()))
        : of(Op.IN, name, set(type, variable.name()));
  }

  /**
   * The conjunct; or if some fields of records may hold anything, those that say all the rest. No
   * set holds every value, so such a field of m is written {@code field : {m.field}}. None if
   * anything else may hold any value.
   */
  public List<Expr> conjuncts(Variable variable, Type type) {
    return type.isWhole()
        ? List.of(conjunct(variable, type))
        : parts(new Expr.VariableRef(variable, variable.span()), type, variable.name());
  }

  /** Whether {@link #conjuncts} gives any. */
  public static boolean canState(Type type) {
    if (type.isWhole()
        || type.alternatives().stream()
            .allMatch(each -> each instanceof Fields || Type.of(each).isWhole())) {
      return !type.equals(Type.NONE);
    }
    Alternative only = type.alternatives().size() == 1 ? type.alternatives().get(0) : Plain.ANY;
    return (only instanceof Subset set && canState(set.members()))
        || (only instanceof Sequence sequence && canState(sequence.items()))
        || (only instanceof Total total && canState(total.values()))
        || (only instanceof Partial partial
            && canState(partial.keys())
            && partial.values().isWhole());
  }

  private List<Expr> parts(Expr value, Type type, String place) {
    if (!canState(type)) {
      return List.of();
    } else if (type.all(Fields.class).findAny().isPresent()) {
      Local record = new Local("m");
      Definition set =
          define(
              recordName(place),
              List.of(record),
              around(Exprs.ref(record, Span.NONE), type, place));
      return List.of(of(Op.IN, value, new Expr.Call(set, List.of(value), Span.NONE)));
    }
    Alternative only = type.alternatives().get(0);
    Expr domain = of(Op.DOMAIN, value);
    Local local = new Local(only instanceof Subset || only instanceof Partial ? "m" : "i");
    Expr each = Exprs.ref(local, Span.NONE);
    BiFunction<Expr, List<Expr>, Expr> forAll =
        (set, claims) ->
            Exprs.quantify(
                Expr.Binding.FORALL,
                List.of(new Expr.Bound(local, Optional.of(set))),
                Exprs.junction(Op.AND, claims));
    if (only instanceof Subset set) {
      return List.of(forAll.apply(value, parts(each, set.members(), place)));
    } else if (only instanceof Partial partial) {
      return List.of(
          of(Op.IN, value, of(Op.FUNCTION_SET, domain, set(partial.values(), place))),
          forAll.apply(domain, parts(each, partial.keys(), place)));
    }
    Expr entry = of(Op.APPLY, value, each);
    Expr entries = ConstantTypes.image(local, domain, entry);
    return only instanceof Total total
        ? List.of(
            of(Op.EQUAL, domain, total.domain().expr()),
            forAll.apply(domain, parts(entry, total.values(), place)))
        : List.of(
            of(Op.IN, value, of(Op.SEQ, entries)),
            forAll.apply(domain, parts(entry, ((Sequence) only).items(), place)));
  }

  /** A set that holds the value if it has the type, and says nothing of what is left open. */
  private Expr around(Expr value, Type type, String place) {
    if (type.isWhole()) {
      return set(type, place);
    } else if (!type.alternatives().stream()
        .allMatch(each -> each instanceof Fields || Type.of(each).isWhole())) {
      return of(Op.SET, value);
    }
    return type.alternatives().stream()
        .map(
            each ->
                each instanceof Fields record
                    ? new Expr.RecordSet(
                        record.fields().entrySet().stream()
                            .map(
                                field ->
                                    new Expr.Field(
                                        field.getKey(),
                                        around(
                                            of(
                                                Op.APPLY,
                                                value,
                                                new Expr.Str(field.getKey(), Span.NONE)),
                                            field.getValue(),
                                            field.getKey())))
                            .toList(),
                        Span.NONE)
                    : union(Type.of(each), place))
        .reduce((left, right) -> of(Op.CUP, left, right))
        .orElseThrow();
  }

  private static String recordName(String place) {
    return CaseFormat.LOWER_UNDERSCORE.to(
            CaseFormat.UPPER_CAMEL, CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, place))
        + "Record";
  }

  private Expr set(Type type, String place) {
    long records = type.all(Fields.class).count();
    if (records >= MANY || (records > 0 && uses.count(type) > 1)) {
      Definition known = named.get(type);
      if (known == null) {
        known = define(recordName(place), List.of(), union(type, place));
        named.put(type, known);
      }
      return new Expr.Call(known, List.of(), Span.NONE);
    }
    return union(type, place);
  }

  private Expr union(Type type, String place) {
    List<Expr> literals = type.all(Literal.class).map(literal -> literal.value().expr()).toList();
    Stream<Expr> others =
        type.alternatives().stream()
            .filter(each -> !(each instanceof Literal))
            .map(each -> set(each, place));
    return Stream.concat(
            others,
            literals.isEmpty()
                ? Stream.empty()
                : Stream.of(new Expr.Builtin(Op.SET, literals, Span.NONE)))
        .reduce((left, right) -> of(Op.CUP, left, right))
        .orElse(of(Op.SET));
  }

  private Expr set(Alternative each, String place) {
    if (each instanceof Member member) {
      return member.set().expr();
    } else if (each instanceof Subset subset) {
      return of(Op.POWERSET, set(subset.members(), place));
    } else if (each instanceof Sequence sequence) {
      return of(Op.SEQ, set(sequence.items(), place));
    } else if (each instanceof Total total) {
      return of(Op.FUNCTION_SET, total.domain().expr(), set(total.values(), place));
    } else if (each instanceof Partial partial) {
      return new Expr.Call(
          partialFunctions(),
          List.of(set(partial.keys(), place), set(partial.values(), place)),
          Span.NONE);
    } else if (each instanceof Tuple tuple) {
      return tuple.items().isEmpty()
          ? of(Op.SET, of(Op.TUPLE))
          : new Expr.Builtin(
              Op.PRODUCT, tuple.items().stream().map(item -> set(item, place)).toList(), Span.NONE);
    } else if (each instanceof Fields record) {
      return new Expr.RecordSet(
          record.fields().entrySet().stream()
              .map(field -> new Expr.Field(field.getKey(), set(field.getValue(), field.getKey())))
              .toList(),
          Span.NONE);
    }
    return switch ((Plain) each) {
      case NAT, PROBABLY_NAT -> of(Op.NAT);
      case INT -> of(Op.INT);
      case BOOLEAN -> of(Op.BOOLEAN);
      case STRING -> of(Op.STRING);
      case ANY -> throw new IllegalArgumentException("no set holds every value");
    };
  }

  private Definition partialFunctions() {
    if (partialFunctions == null) {
      Local keys = new Local("Keys");
      Local values = new Local("Values");
      Local domain = new Local("D");
      Expr functions =
          of(Op.FUNCTION_SET, Exprs.ref(domain, Span.NONE), Exprs.ref(values, Span.NONE));
      partialFunctions =
          define(
              "PartialFunctions",
              List.of(keys, values),
              of(
                  Op.UNION,
                  ConstantTypes.image(
                      domain, of(Op.POWERSET, Exprs.ref(keys, Span.NONE)), functions)));
    }
    return partialFunctions;
  }

  private Definition define(String wanted, List<Local> parameters, Expr body) {
    Predicate<String> used =
        isTaken.or(name -> definitions.stream().anyMatch(other -> other.name().equals(name)));
    Definition definition =
        new Definition(Exprs.freshName(wanted, used), "", parameters, 0, false, Span.NONE);
    definition.define(body);
    definitions.add(definition);
    return definition;
  }

  private static Expr of(Op op, Expr... operands) {
    return Exprs.of(op, Span.NONE, operands);
  }
}
