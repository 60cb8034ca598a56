package induct.spec;

/** A bound name or a parameter. Two locals are the same only when they are the same object. */
public final class Local {
  private final String name;
  private final int arity;
  private final boolean byValue;

  private Local(String name, int arity, boolean byValue) {
    this.name = name;
    this.arity = arity;
    this.byValue = byValue;
  }

  public Local(String name, int arity) {
    this(name, arity, false);
  }

  /** An operator that gets only the values of its arguments, and so cannot prime them. */
  public static Local byValue(String name, int arity) {
    return new Local(name, arity, true);
  }

  /** Another local like this one. */
  Local copy() {
    return new Local(name, arity, byValue);
  }

  boolean takesValues() {
    return byValue;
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
