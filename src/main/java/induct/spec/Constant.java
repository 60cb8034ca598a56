package induct.spec;

/** A declared CONSTANT of the root module. It is an operator when its arity is positive. */
public record Constant(String name, int arity, Span span) {}
