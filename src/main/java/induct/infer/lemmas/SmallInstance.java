package induct.infer.lemmas;

import induct.eval.CannotEvaluate;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Constant;
import induct.spec.Expr;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One valuation of the constants, on which nothing that TLA+ leaves unspecified has a value. */
final class SmallInstance {
  final Map<Constant, Value> constants;
  private final Evaluator evaluator;
  private final IdentityHashMap<Expr, Optional<Value>> known = new IdentityHashMap<>();

  private static final class Unspecified extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unspecified() {
      super(null, null, false, false);
    }
  }

  SmallInstance(Map<Constant, Value> constants) {
    this.constants = constants;
    this.evaluator =
        new Evaluator(
            constants,
            question -> {
              if (question.unspecified()) {
                throw new Unspecified();
              }
              return Oracle.DEFAULT.answer(question);
            });
  }

  @Nullable Value constant(Expr closed) {
    Optional<Value> value = known.get(closed);
    if (value == null) {
      value = Optional.ofNullable(evaluate(closed, Scene.NONE));
      known.put(closed, value);
    }
    return value.orElse(null);
  }

  /** Null if the value is unspecified or beyond the evaluator. */
  @Nullable Value evaluate(Expr expr, Scene scene) {
    try {
      return evaluator.evaluate(expr, scene);
    } catch (Unspecified | CannotEvaluate none) {
      return null;
    }
  }
}
