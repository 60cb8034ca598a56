package induct.spec;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A named operator, compared by identity. Its body mentions no local but its parameters: a
 * definition from a LET or a parameterised INSTANCE takes the locals that it captures as leading
 * parameters.
 */
public final class Definition {
  private final String name;
  private final String module;
  private final List<Local> parameters;
  private final int captured;
  private final boolean recursive;
  private final Span span;
  private @Nullable Expr body;

  /** Kept for {@link Fingerprints}, which the front end and the cache both ask. */
  volatile @Nullable String fingerprint;

  /**
   * Declares an operator; {@link #define} completes it, so that the body may call it.
   *
   * @param name as the root module would write it, such as {@code TC!Safe}
   * @param module the module whose text holds the definition
   * @param captured how many of the leading parameters the author did not write
   * @param recursive whether it was declared RECURSIVE
   */
  public Definition(
      String name,
      String module,
      List<Local> parameters,
      int captured,
      boolean recursive,
      Span span) {
    this.name = name;
    this.module = module;
    this.parameters = List.copyOf(parameters);
    this.captured = captured;
    this.recursive = recursive;
    this.span = span;
  }

  public void define(Expr body) {
    if (this.body != null) {
      throw new IllegalStateException(name + " is already defined");
    }
    this.body = body;
  }

  /** False while its body is being made. */
  boolean isDefined() {
    return body != null;
  }

  public String name() {
    return name;
  }

  public String module() {
    return module;
  }

  public List<Local> parameters() {
    return parameters;
  }

  public int captured() {
    return captured;
  }

  public boolean recursive() {
    return recursive;
  }

  public Span span() {
    return span;
  }

  public Expr body() {
    return Objects.requireNonNull(body, name);
  }

  @Override
  public String toString() {
    return name;
  }
}
