package induct.finite.rules;

/** What stops the encoding of an instance. The message is a noun phrase for the user. */
public final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What would get past an obstacle. */
  public enum Remedy {
    NONE,
    MORE_WORK,
    MORE_TIME
  }

  private final Remedy remedy;

  public Obstacle(String what) {
    this(what, Remedy.NONE);
  }

  Obstacle(String what, Remedy remedy) {
    super(what, null, false, false);
    this.remedy = remedy;
  }

  public Remedy remedy() {
    return remedy;
  }
}
