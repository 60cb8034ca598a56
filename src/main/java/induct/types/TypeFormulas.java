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

  private Expr set(Type type, String place) {
    long records = type.all(Fields.class).count();
    if (records >= MANY || (records > 0 && uses.count(type) > 1)) {
      Definition known = named.get(type);
      if (known == null) {
        known =
            define(
                CaseFormat.LOWER_UNDERSCORE
                        .converterTo(CaseFormat.UPPER_CAMEL)
                        .convert(CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, place))
                    + "Record",
                List.of(),
                union(type, place));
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
