package induct.spec;

/** A declared CONSTANT of the root module. It is an operator when its arity is positive. */
public record Constant(String name, int arity, Span span) {
  // Written out because the generated methods of records are slow until the JVM has warmed up.
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Constant constant
            && name.equals(constant.name)
            && arity == constant.arity
            && span.equals(constant.span));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
