package induct.tla;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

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
 * @param properties temporal formulas whose safety part is to be proved too
 * @param all whether to prove every safety claim that the input states, and every assertion
 * @param unsaved text to read in place of these files, which need not exist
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
    boolean assumeConfig,
    List<String> properties,
    boolean all,
    Map<Path, String> unsaved) {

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
    properties = List.copyOf(properties);
    unsaved = Map.copyOf(unsaved);
  }

  /**
   * A request for invariants alone, which assumes nothing of the configuration's values unless they
   * are fixed.
   */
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
        false,
        List.of(),
        false,
        Map.of());
  }

  public Request withIncludes(List<Path> includes) {
    return changed(copy -> copy.includes = includes);
  }

  public Request withConfig(Path file) {
    return changed(copy -> copy.config = Optional.of(file));
  }

  public Request withFixed(boolean fixed) {
    return changed(copy -> copy.fixed = fixed);
  }

  public Request withSpec(String name) {
    return changed(copy -> copy.spec = Optional.of(name));
  }

  public Request withInitAndNext(String initName, String nextName) {
    return changed(
        copy -> {
          copy.init = Optional.of(initName);
          copy.next = Optional.of(nextName);
        });
  }

  public Request withInvariants(List<String> invariants) {
    return changed(copy -> copy.invariants = invariants);
  }

  public Request withImplied(List<String> implied) {
    return changed(copy -> copy.implied = implied);
  }

  public Request withAssumptions(List<String> assumptions) {
    return changed(copy -> copy.assumptions = assumptions);
  }

  public Request withExpressions(List<String> expressions) {
    return changed(copy -> copy.expressions = expressions);
  }

  public Request withAssumeConfig(boolean assumeConfig) {
    return changed(copy -> copy.assumeConfig = assumeConfig);
  }

  public Request withProperties(List<String> properties) {
    return changed(copy -> copy.properties = properties);
  }

  public Request withAll(boolean all) {
    return changed(copy -> copy.all = all);
  }

  public Request withUnsaved(Map<Path, String> unsaved) {
    return changed(copy -> copy.unsaved = unsaved);
  }

  private Request changed(Consumer<Copy> change) {
    Copy copy = new Copy();
    change.accept(copy);
    return copy.request();
  }

  /** The components of this request, to be changed. */
  private final class Copy {
    List<Path> includes = Request.this.includes;
    Optional<Path> config = Request.this.config;
    boolean fixed = Request.this.fixed;
    Optional<String> spec = Request.this.spec;
    Optional<String> init = Request.this.init;
    Optional<String> next = Request.this.next;
    List<String> invariants = Request.this.invariants;
    List<String> implied = Request.this.implied;
    List<String> assumptions = Request.this.assumptions;
    List<String> expressions = Request.this.expressions;
    boolean assumeConfig = Request.this.assumeConfig;
    List<String> properties = Request.this.properties;
    boolean all = Request.this.all;
    Map<Path, String> unsaved = Request.this.unsaved;

    Request request() {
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
          assumeConfig,
          properties,
          all,
          unsaved);
    }
  }
}
