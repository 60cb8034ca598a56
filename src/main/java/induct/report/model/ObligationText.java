package induct.report.model;

import induct.eval.Value;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.Named;
import induct.spec.Obligation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How every format words an obligation. This is the only class of the reports that tells the kinds
 * of obligation apart, so a new kind gets its words here.
 */
public record ObligationText(Claim claim, Obligation obligation) {
  /** A kind of obligation, with the verb that joins its premise to its conjunct. */
  public enum Kind {
    INITIATION("establish", "establishes"),
    CONSECUTION("preserve", "preserves"),
    IMPLICATION("imply", "implies"),
    STEP("satisfy", "satisfies");

    private final String infinitive;
    private final String present;

    Kind(String infinitive, String present) {
      this.infinitive = infinitive;
      this.present = present;
    }
  }

  public Kind kind() {
    if (obligation instanceof Obligation.Initiation || obligation instanceof Obligation.Start) {
      return Kind.INITIATION;
    } else if (obligation.property().isPresent()) {
      return Kind.STEP;
    }
    return action().isPresent() ? Kind.CONSECUTION : Kind.IMPLICATION;
  }

  /** The action, if the obligation is about a step. */
  public Optional<Action> action() {
    return obligation.taken();
  }

  /** Whether it is about the initial predicate. */
  public boolean isInitial() {
    return kind() != Kind.IMPLICATION && action().isEmpty();
  }

  /** Whether it is about a property that is a specification of its own. */
  public boolean isRefinement() {
    return claim.properties().stream()
        .anyMatch(
            each -> each.isRefinement() && obligation.property().equals(Optional.of(each.name())));
  }

  /** The action or the initial predicate; empty for an implication. */
  public Optional<Named> premise() {
    return isInitial()
        ? Optional.of(claim.init())
        : action().map(action -> new Named(action.name(), action.body(), action.span()));
  }

  /** The name of the premise, or "the invariant". */
  public String subject() {
    return premise().map(Named::name).orElse("the invariant");
  }

  /** What the obligation says: {@code Enter preserves Mutex}. */
  public String statement() {
    return subject() + " " + kind().present + " " + obligation.conjunct().name();
  }

  /** What a counterexample says: {@code Enter(p1) does not preserve Mutex}. */
  String denial(String negation, Map<String, Value> parameters) {
    String subject =
        action()
            .map(action -> Wording.call(action, parameters))
            .or(() -> premise().map(Named::name))
            .orElse(claim.lemma().isPresent() ? "The premise" : "The invariant");
    return String.join(" ", subject, negation, kind().infinitive, obligation.conjunct().name());
  }

  /** The obligation in the proof language of TLA+. */
  public String sequent() {
    return "ASSUME " + hypotheses() + "  PROVE " + goal();
  }

  /** What follows {@code ASSUME} in the sequent. */
  public String hypotheses() {
    if (isInitial()) {
      return claim.init().name();
    }
    List<String> hypotheses = new ArrayList<>(Wording.names(claim.invariants()));
    if (obligation instanceof Obligation.Step) {
      claim.invariants().forEach(each -> hypotheses.add(primed(each.name())));
    }
    for (Expr.Bound parameter : action().map(Action::parameters).orElse(List.of())) {
      String set = parameter.set().map(expr -> oneLine(expr.span().text())).orElse("");
      hypotheses.add("NEW " + parameter.local().name() + (set.isEmpty() ? "" : " \\in " + set));
    }
    action().map(Action::label).ifPresent(hypotheses::add);
    return String.join(", ", hypotheses);
  }

  /** What follows {@code PROVE} in the sequent. */
  public String goal() {
    if (obligation instanceof Obligation.Step step) {
      return step.allowed().text();
    }
    return obligation.conjunct().name() + (kind() == Kind.CONSECUTION ? "'" : "");
  }

  private static String primed(String name) {
    return (name.contains(" ") ? "(" + name + ")" : name) + "'";
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s*\n\\s*", " ");
  }
}
