package induct.tla;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the user asks of a module. Start from {@link #DEFAULT}; what is left open is read from the
 * module's theorems or from its configuration.
 *
 * @param includes folders and jars in which to look for modules, after the module's own folder
 * @param fixed whether the constants take the values of the configuration
 * @param invariants names of predicates that together must be inductive
 * @param implied names of predicates that must follow from them, in order
 * @param assumptions further assumptions about the constants, as TLA+ text
 * @param expressions TLA+ text to translate in the root module's scope, for {@link
 *     Input#expressions}
 * @param assumeConfig whether to assume what the values of the configuration show, but for sizes
 */
public record Request(
    List<Path> includes,
    Optional<Path> config,
    boolean fixed,
    Optional<String> spec,
    Optional<String> init,
    Optional<String> next,
    List<String> invariants,
    List<String> implied,
    List<String> assumptions,
    List<String> expressions,
    boolean assumeConfig) {

  /** No flags. */
  public static final Request DEFAULT =
      new Request(
          List.of(),
          Optional.empty(),
          false,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  public Request {
    includes = List.copyOf(includes);
    invariants = List.copyOf(invariants);
    implied = List.copyOf(implied);
    assumptions = List.copyOf(assumptions);
    expressions = List.copyOf(expressions);
  }

  /** A request that assumes nothing of the configuration's values, unless they are fixed. */
  public Request(
      List<Path> includes,
      Optional<Path> config,
      boolean fixed,
      Optional<String> spec,
      Optional<String> init,
      Optional<String> next,
      List<String> invariants,
      List<String> implied,
      List<String> assumptions,
      List<String> expressions) {
    this(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        false);
  }

  public Request withIncludes(List<Path> includes) {
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withConfig(Path file) {
    Optional<Path> config = Optional.of(file);
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withFixed(boolean fixed) {
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withAssumeConfig(boolean assumeConfig) {
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withSpec(String name) {
    Optional<String> spec = Optional.of(name);
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withInitAndNext(String initName, String nextName) {
    Optional<String> init = Optional.of(initName);
    Optional<String> next = Optional.of(nextName);
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withInvariants(List<String> invariants) {
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withImplied(List<String> implied) {
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withAssumptions(List<String> assumptions) {
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }

  public Request withExpressions(List<String> expressions) {
    return new Request(
        includes,
        config,
        fixed,
        spec,
        init,
        next,
        invariants,
        implied,
        assumptions,
        expressions,
        assumeConfig);
  }
}
