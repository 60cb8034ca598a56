package induct.spec;

/** A bound name or a parameter. Two locals are the same only when they are the same object. */
public final class Local {
  private final String name;
  private final int arity;

  public Local(String name, int arity) {
    this.name = name;
    this.arity = arity;
  }

  public Local(String name) {
    this(name, 0);
  }

  public String name() {
    return name;
  }

  /** Positive for a parameter that stands for an operator. */
  public int arity() {
    return arity;
  }

  @Override
  public String toString() {
    return name;
  }
}
