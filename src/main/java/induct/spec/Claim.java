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
 * @param properties what is claimed of the initial states and of every step, given the invariants
 * @param assertions whether it is claimed too that no assertion fails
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
    List<Named> configuredFacts,
    List<Property> properties,
    boolean assertions) {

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
        List.of(),
        List.of(),
        false);
  }

  /** The same behaviours and properties with other invariants. */
  public Claim withGoal(List<Named> invariants, List<Named> implied) {
    Copy copy = new Copy();
    copy.invariants = invariants;
    copy.implied = implied;
    copy.lemma = Optional.empty();
    return copy.claim();
  }

  /** The same claim with other properties. */
  public Claim withProperties(List<Property> properties, boolean assertions) {
    Copy copy = new Copy();
    copy.properties = properties;
    copy.assertions = assertions;
    return copy.claim();
  }

  /** Whether it claims anything. */
  public boolean hasGoal() {
    return !invariants.isEmpty() || !implied.isEmpty() || !properties.isEmpty();
  }

  /** The same claim of invariance alone. */
  public Claim withoutProperties() {
    return withProperties(List.of(), false);
  }

  /** The same claim, with what a configuration tells of its constants. */
  public Claim configured(
      Map<Constant, Expr> hints, List<Named> configuredFacts, List<String> notes) {
    Copy copy = new Copy();
    copy.hints = hints;
    copy.configuredFacts = configuredFacts;
    copy.notes = notes;
    return copy.claim();
  }

  /** The configured facts that are not assumed. */
  public List<Named> unassumedFacts() {
    return configuredFacts.stream().filter(fact -> !assumptions.contains(fact)).toList();
  }

  /** Every formula that the claim assumes or concludes. */
  public List<Expr> formulas() {
    Stream<Named> parts = properties.stream().flatMap(each -> each.parts().stream());
    return Stream.concat(
            Stream.of(assumptions, List.of(init, next), invariants, implied).flatMap(List::stream),
            parts)
        .map(Named::formula)
        .toList();
  }

  /** The same claim under further assumptions about the constants. */
  public Claim assuming(List<Named> more) {
    Copy copy = new Copy();
    copy.assumptions = Stream.concat(assumptions.stream(), more.stream()).toList();
    return copy.claim();
  }

  /** The same claim with only some of its variables, for what mentions no others. */
  public Claim restrictedTo(Set<Variable> some) {
    Copy copy = new Copy();
    copy.variables = variables.stream().filter(some::contains).toList();
    return copy.claim();
  }

  /** The same predicates as a lemma, with its own premises about constants and its own step. */
  public Claim asLemma(Lemma lemma, List<Named> premises, Named next, Optional<Expr> subscript) {
    Copy copy = new Copy();
    copy.lemma = Optional.of(lemma);
    copy.next = next;
    copy.subscript = subscript;
    copy.notes = List.of();
    copy.warnings = List.of();
    return copy.claim().assuming(premises).withoutProperties();
  }

  /** The components of this claim, to be changed. */
  private final class Copy {
    List<Variable> variables = Claim.this.variables;
    List<Named> assumptions = Claim.this.assumptions;
    Named next = Claim.this.next;
    Optional<Expr> subscript = Claim.this.subscript;
    List<Named> invariants = Claim.this.invariants;
    List<Named> implied = Claim.this.implied;
    Map<Constant, Expr> hints = Claim.this.hints;
    List<String> notes = Claim.this.notes;
    List<Warning> warnings = Claim.this.warnings;
    Optional<Lemma> lemma = Claim.this.lemma;
    List<Named> configuredFacts = Claim.this.configuredFacts;
    List<Property> properties = Claim.this.properties;
    boolean assertions = Claim.this.assertions;

    Claim claim() {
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
          configuredFacts,
          properties,
          assertions);
    }
  }
}
