package induct.infer.lemmas;

import induct.eval.CannotEvaluate;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.Window;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Constant;
import induct.spec.Expr;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One valuation of the constants, on which nothing that TLA+ leaves unspecified has a value. */
final class SmallInstance {
  private static final int MAX_REMEMBERED = 20_000;

  /** What it costs to call the evaluator at all, and what each of its steps costs. */
  private static final int CALL = 40;

  private static final int STEP = 4;

  final Map<Constant, Value> constants;

  /** The operations done so far: a measure of time that does not depend on the machine's load. */
  long work;

  private final IdentityHashMap<Expr, Map<List<Value>, Optional<Value>>> remembered =
      new IdentityHashMap<>();
  private final Map<List<?>, List<Value>> lists = new HashMap<>();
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

  /**
   * @param read all that the value depends on, besides the constants
   */
  @Nullable Value remembered(Expr expr, List<Value> read, Supplier<Scene> scene) {
    Map<List<Value>, Optional<Value>> values =
        remembered.computeIfAbsent(expr, key -> new HashMap<>());
    if (values.size() > MAX_REMEMBERED) {
      values.clear();
    }
    work += STEP;
    return values
        .computeIfAbsent(read, key -> Optional.ofNullable(evaluate(expr, scene.get())))
        .orElse(null);
  }

  /** The members of the set, or those in the window if it is infinite or huge. */
  List<Value> members(Value set, Window window) {
    try {
      return lists.computeIfAbsent(
          List.of(set, window), key -> evaluator.elements(set, window).items());
    } catch (Unspecified | CannotEvaluate none) {
      return List.of();
    }
  }

  /** Makes a call of the evaluator, and counts it as work. */
  <T> T charged(Evaluator used, Supplier<T> call) {
    long before = used.work();
    try {
      return call.get();
    } finally {
      work += CALL + STEP * (used.work() - before);
    }
  }

  /** Null if the value is unspecified or beyond the evaluator. */
  @Nullable Value evaluate(Expr expr, Scene scene) {
    try {
      return charged(evaluator, () -> evaluator.evaluate(expr, scene));
    } catch (Unspecified | CannotEvaluate none) {
      return null;
    }
  }
}
