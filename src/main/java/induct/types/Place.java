package induct.types;

import com.google.common.collect.ImmutableMap;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A part of a variable, by the fields that lead to it: {@code forks[p].holder} has one. */
public record Place(Variable variable, List<String> fields) {
  static Optional<Place> of(Expr expr) {
    List<Expr> access = Exprs.operands(expr, Op.APPLY);
    if (!access.isEmpty()) {
      return of(access.get(0))
          .map(whole -> access.get(1) instanceof Expr.Str name ? whole.field(name.value()) : whole);
    }
    return expr instanceof Expr.VariableRef ref
        ? Optional.of(new Place(ref.variable(), List.of()))
        : Optional.empty();
  }

  public Place field(String name) {
    return new Place(variable, Stream.concat(fields.stream(), Stream.of(name)).toList());
  }

  /** The type of this place, with the rule applied to it and to every type inside it. */
  Type rewrite(Type type, BiFunction<Place, Type, Type> rule) {
    return rule.apply(
        this,
        type.flatMap(
            each ->
                Type.of(
                    each instanceof Type.Fields record
                        ? new Type.Fields(
                            record.fields().entrySet().stream()
                                .collect(
                                    ImmutableMap.toImmutableMap(
                                        Map.Entry::getKey,
                                        entry ->
                                            field(entry.getKey()).rewrite(entry.getValue(), rule))))
                        : Type.mapParts(each, part -> rewrite(part, rule)))));
  }
}
