package induct.spec;

/** A declared VARIABLE of the root module. */
public record Variable(String name, Span span) {}
