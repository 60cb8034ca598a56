package induct.eval;

import induct.spec.Span;
import java.util.Optional;

/** The evaluator cannot tell the value of an expression, and will not guess. */
public class CannotEvaluate extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private transient Optional<Span> place = Optional.empty();

  public CannotEvaluate(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** What was in the way, as a noun phrase. */
  public String reason() {
    return reason;
  }

  /** The innermost expression that was being evaluated. */
  public Optional<Span> place() {
    return place;
  }

  @Override
  public String getMessage() {
    return "cannot evaluate " + reason + place.map(span -> " at " + span).orElse("");
  }

  public void locate(Span span) {
    if (place.isEmpty() && span.line() > 0) {
      place = Optional.of(span);
    }
  }

  /** Whether another operand or element may still settle the formula around this failure. */
  protected boolean isLocal() {
    return true;
  }
}
