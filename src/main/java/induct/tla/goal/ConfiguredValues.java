package induct.tla.goal;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Usage;
import induct.tla.parse.Configuration.Assignment;
import induct.tla.parse.Configuration.RightSide;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The values that a configuration gives to constants, where they can be worked out exactly. */
final class ConfiguredValues {
  private final Map<Constant, Value> values = new LinkedHashMap<>();
  private final Usage.Finder usages = new Usage.Finder();

  ConfiguredValues(ConfiguredConstants configured) {
    Map<Constant, Expr> defined = new LinkedHashMap<>();
    configured
        .assigned()
        .forEach(
            (constant, line) -> {
              if (line instanceof Assignment.Equals equals) {
                values.put(constant, value(equals.value()));
              } else {
                defined.put(constant, Objects.requireNonNull(configured.hints().get(constant)));
              }
            });
    defined.values().removeIf(configured::isRedefined);
    // A definition may use constants that other definitions give.
    for (int known = -1; known < values.size(); ) {
      known = values.size();
      for (Constant constant : List.copyOf(defined.keySet())) {
        if (isClosed(Objects.requireNonNull(defined.get(constant)))) {
          of(Objects.requireNonNull(defined.remove(constant)))
              .ifPresent(value -> values.put(constant, value));
        }
      }
    }
  }

  Optional<Value> of(Constant constant) {
    return Optional.ofNullable(values.get(constant));
  }

  /** Empty if the value rests on a choice, which TLC may make in another way. */
  Optional<Value> of(Expr expr) {
    if (!isClosed(expr)) {
      return Optional.empty();
    }
    try {
      Evaluator evaluator = new Evaluator(values);
      Value value = evaluator.evaluate(expr, Scene.NONE);
      return evaluator.choices().isEmpty() ? Optional.of(value) : Optional.empty();
    } catch (CannotEvaluate unknown) {
      return Optional.empty();
    }
  }

  boolean satisfy(Expr formula) {
    return of(formula).equals(Optional.of(Values.TRUE));
  }

  boolean violate(Expr formula) {
    return of(formula).equals(Optional.of(Values.FALSE));
  }

  private boolean isClosed(Expr expr) {
    return values.keySet().containsAll(usages.of(expr).constants());
  }

  static boolean hasModelValue(Assignment line) {
    return line instanceof Assignment.Equals equals && hasModelValue(equals.value());
  }

  private static boolean hasModelValue(RightSide value) {
    return value instanceof RightSide.SetOf set
        ? set.members().stream().anyMatch(ConfiguredValues::hasModelValue)
        : value instanceof RightSide.ModelValue;
  }

  private static Value value(RightSide value) {
    if (value instanceof RightSide.SetOf set) {
      return Values.set(set.members().stream().map(ConfiguredValues::value).toList());
    }
    return value instanceof RightSide.ModelValue model
        ? Values.model(model.name())
        : new Evaluator(Map.of()).evaluate(((RightSide.Literal) value).expr(), Scene.NONE);
  }
}
