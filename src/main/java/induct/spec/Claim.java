package induct.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is to be checked: under the assumptions, the invariants together are inductive for {@code
 * init /\ [][next]_subscript}, and each implied predicate follows from them.
 *
 * @param source the root module's file
 * @param behaviour how to call the behaviours in a report: {@code Spec}, or {@code Init /\
 *     [][Next]}
 * @param subscript empty when a stuttering step keeps every variable
 * @param hints values of constants from a configuration, which only guide searches
 * @param fixed whether the assumptions fix the constants to the values of a configuration
 * @param notes sentences on where the goal came from and what was ignored
 * @param lemma present if only this theorem about one state or one step is claimed
 * @param configuredFacts what a configuration's values show, but for their sizes. They hold in a
 *     proof only if they are among the assumptions too. The span of each formula, and of each of
 *     its conjuncts, has its text, which is TLA+ unless it uses {@link Op#IS_MODEL_VALUE}.
 */
public record Claim(
    String module,
    Source source,
    String behaviour,
    List<Constant> constants,
    List<Variable> variables,
    List<Named> assumptions,
    Named init,
    Named next,
    Optional<Expr> subscript,
    List<Named> invariants,
    List<Named> implied,
    Map<Constant, Expr> hints,
    boolean fixed,
    List<String> notes,
    List<Warning> warnings,
    Optional<Lemma> lemma,
    List<Named> configuredFacts) {

  /** A claim of invariance. */
  public Claim(
      String module,
      Source source,
      String behaviour,
      List<Constant> constants,
      List<Variable> variables,
      List<Named> assumptions,
      Named init,
      Named next,
      Optional<Expr> subscript,
      List<Named> invariants,
      List<Named> implied,
      Map<Constant, Expr> hints,
      boolean fixed,
      List<String> notes,
      List<Warning> warnings) {
    this(
        module,
        source,
        behaviour,
        constants,
        variables,
        assumptions,
        init,
        next,
        subscript,
        invariants,
        implied,
        hints,
        fixed,
        notes,
        warnings,
        Optional.empty(),
        List.of());
  }

  /** The same behaviours with another goal. */
  public Claim withGoal(List<Named> invariants, List<Named> implied) {
    return new Claim(
        module,
        source,
        behaviour,
        constants,
        variables,
        assumptions,
        init,
        next,
        subscript,
        invariants,
        implied,
        hints,
        fixed,
        notes,
        warnings,
        Optional.empty(),
        configuredFacts);
  }

  /** The same claim, with what a configuration tells of its constants. */
  public Claim configured(
      Map<Constant, Expr> hints, List<Named> configuredFacts, List<String> notes) {
    return new Claim(
        module,
        source,
        behaviour,
        constants,
        variables,
        assumptions,
        init,
        next,
        subscript,
        invariants,
        implied,
        hints,
        fixed,
        notes,
        warnings,
        lemma,
        configuredFacts);
  }

  /** The configured facts that are not assumed. */
  public List<Named> unassumedFacts() {
    return configuredFacts.stream().filter(fact -> !assumptions.contains(fact)).toList();
  }

  /** The same claim under further assumptions about the constants. */
  public Claim assuming(List<Named> more) {
    return new Claim(
        module,
        source,
        behaviour,
        constants,
        variables,
        Stream.concat(assumptions.stream(), more.stream()).toList(),
        init,
        next,
        subscript,
        invariants,
        implied,
        hints,
        fixed,
        notes,
        warnings,
        lemma,
        configuredFacts);
  }

  /** The same claim with only some of its variables, for what mentions no others. */
  public Claim restrictedTo(Set<Variable> some) {
    return new Claim(
        module,
        source,
        behaviour,
        constants,
        variables.stream().filter(some::contains).toList(),
        assumptions,
        init,
        next,
        subscript,
        invariants,
        implied,
        hints,
        fixed,
        notes,
        warnings,
        lemma,
        configuredFacts);
  }

  /** The same predicates as a lemma, with its own premises about constants and its own step. */
  public Claim asLemma(Lemma lemma, List<Named> premises, Named next, Optional<Expr> subscript) {
    return new Claim(
        module,
        source,
        behaviour,
        constants,
        variables,
        Stream.concat(assumptions.stream(), premises.stream()).toList(),
        init,
        next,
        subscript,
        invariants,
        implied,
        hints,
        fixed,
        List.of(),
        List.of(),
        Optional.of(lemma),
        configuredFacts);
  }
}
