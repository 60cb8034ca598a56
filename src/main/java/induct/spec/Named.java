package induct.spec;

/** A formula under the name that the user knows it by. */
public record Named(String name, Expr formula, Span span) {}
