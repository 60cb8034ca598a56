package induct.eval;

import induct.spec.Span;
import java.util.List;

/**
 * Where a deferred computation comes from.
 *
 * @param generation the innermost generic element that it may have captured
 */
public record Origin(Semantics tla, int generation, Span span) {
  int generationWith(List<Value> values) {
    return Math.max(generation, Values.generation(values));
  }

  String text() {
    return span.text().replaceAll("\\s+", " ");
  }
}
