package induct.types;

import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a spec's types need of its constants, and its author may have left unsaid. */
public final class NaturalAssumptions {
  private NaturalAssumptions() {}

  /**
   * Declared constants that stand as alternatives of one type, or as the tags of its records,
   * differ from each other. Those that are operands of arithmetic are natural numbers.
   */
  public static List<Expr> of(Claim claim, VariableTypes types) {
    Map<Set<Type.Closed>, Expr> apart = new LinkedHashMap<>();
    for (Variable variable : claim.variables()) {
      Type unused =
          new Place(variable, List.of())
              .rewrite(
                  types.of(variable).orElse(Type.NONE),
                  (place, type) -> {
                    List<Type.Closed> tags =
                        declared(
                            type.all(Type.Fields.class)
                                .map(record -> record.fields().values().iterator().next()));
                    Stream.of(tags, declared(Stream.of(type)))
                        .filter(all -> all.size() > 1)
                        .forEach(all -> apart.putIfAbsent(Set.copyOf(all), distinct(all)));
                    return type;
                  });
    }
    Stream<Expr> numbers =
        claim.constants().stream()
            .map(constant -> new Expr.ConstantRef(constant, List.of(), Span.NONE))
            .filter(types::isUntypedNumber)
            .map(number -> Exprs.of(Op.IN, Span.NONE, number, Exprs.of(Op.NAT, Span.NONE)));
    return Stream.concat(numbers, apart.values().stream()).toList();
  }

  private static List<Type.Closed> declared(Stream<Type> types) {
    return types
        .flatMap(type -> type.all(Type.Literal.class))
        .map(Type.Literal::value)
        .filter(value -> value.expr() instanceof Expr.ConstantRef)
        .distinct()
        .toList();
  }

  private static Expr distinct(List<Type.Closed> values) {
    List<Expr> pairs = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      for (Type.Closed later : values.subList(i + 1, values.size())) {
        pairs.add(Exprs.not(Exprs.of(Op.EQUAL, Span.NONE, values.get(i).expr(), later.expr())));
      }
    }
    return pairs.size() == 1 ? pairs.get(0) : new Expr.Builtin(Op.AND, pairs, Span.NONE);
  }
}
