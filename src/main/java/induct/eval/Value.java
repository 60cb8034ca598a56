package induct.eval;

/** A concrete TLA+ value. Its {@code toString} is a TLA+ expression that TLC reads back. */
public interface Value {}
