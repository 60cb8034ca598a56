package induct.eval;

import induct.spec.Span;
import java.util.List;

/**
 * Where a lazy set or function that holds code was made.
 *
 * @param tla the evaluator that made it, which alone may run the code
 * @param generation the greatest {@linkplain Values#generation generation} among the captured
 *     values
 */
public record ClosureSite(Semantics tla, int generation, Span span) {
  int generationWith(List<Value> values) {
    return Math.max(generation, Values.generation(values));
  }

  String text() {
    return span.text().replaceAll("\\s+", " ");
  }
}
