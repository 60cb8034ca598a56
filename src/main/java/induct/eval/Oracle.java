package induct.eval;

import induct.spec.Span;
import java.util.List;
import java.util.function.Predicate;

/**
 * Decides what TLA+ leaves open. An evaluator asks each question once and keeps the answer, so any
 * oracle gives a consistent meaning.
 */
public interface Oracle {
  /** Takes the first candidate each time. */
  Oracle DEFAULT = question -> question.candidates().get(0);

  /** An answer that the question does not admit is replaced by the first candidate. */
  Value answer(Question question);

  /**
   * An expression whose value is open.
   *
   * @param arguments the operands; for a CHOOSE, its set of witnesses
   * @param unspecified false for a choice among proper witnesses or arms
   * @param candidates some admitted answers, at least one; the first is the default
   * @param admits which answers TLA+ allows
   */
  record Question(
      List<Value> arguments,
      Span span,
      String reason,
      boolean unspecified,
      List<Value> candidates,
      Predicate<Value> admits) {}
}
