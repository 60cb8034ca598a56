package induct.spec;

/** A declared VARIABLE of the root module. */
public record Variable(String name, Span span) {
  // Written out because the generated methods of records are slow until the JVM has warmed up.
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Variable variable
            && name.equals(variable.name)
            && span.equals(variable.span));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
