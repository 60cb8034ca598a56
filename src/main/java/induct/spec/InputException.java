package induct.spec;

import java.util.Optional;

/** A mistake in what the user gave: its cause, its place if it has one, and what to do. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Optional<Span> place;
  private final String problem;
  private final String advice;

  public InputException(Optional<Span> place, String problem, String advice) {
    super(place.map(span -> span + ": ").orElse("") + problem);
    this.place = place;
    this.problem = problem;
    this.advice = advice;
  }

  public Optional<Span> place() {
    return place;
  }

  public String problem() {
    return problem;
  }

  public String advice() {
    return advice;
  }
}
