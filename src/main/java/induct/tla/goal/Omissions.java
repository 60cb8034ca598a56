package induct.tla.goal;

import induct.spec.Assertions;
import induct.spec.Expr;
import induct.spec.InputException;
import induct.spec.NotChecked;
import induct.spec.NotChecked.Reason;
import induct.spec.Span;
import induct.spec.Variable;
import induct.tla.Request;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Configuration;
import induct.tla.parse.Configuration.Keyword;
import induct.tla.parse.Mention;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a module and its configurations state, and the chosen goals do not prove. */
final class Omissions {
  /** How the specification that a configuration describes compares with the one that is checked. */
  enum Fit {
    SAME,
    /** The constants are fixed by another configuration. */
    OTHER_VALUES,
    /** It replaces definitions, and the run does not. */
    OTHER_DEFINITIONS
  }

  private static final String USE_ALL = "use --all";

  private final String root;
  private final Request request;
  private final List<InvarianceGoal> goals;
  private final List<Variable> variables;

  Omissions(String root, Request request, List<InvarianceGoal> goals, List<Variable> variables) {
    this.root = root;
    this.request = request;
    this.goals = goals;
    this.variables = variables;
  }

  /**
   * Whether a goal has the statement's conclusion but does not prove it, so it is checked as a
   * lemma.
   */
  boolean needsOwnProof(Statement statement) {
    return goals.stream().anyMatch(goal -> goal.echoes(statement)) && !isProved(statement);
  }

  /** Whether {@code --all} has the statement checked as a lemma. */
  boolean isFurtherLemma(Statement statement) {
    return request.all()
        && !goals.isEmpty()
        && (statement instanceof Statement.Induction || statement instanceof Statement.Implication)
        && !isProved(statement);
  }

  /**
   * Whether the statement's conclusion is a property of a goal, which answers for all its parts.
   */
  private boolean isTaken(Statement statement) {
    return statement
        .stated()
        .filter(stated -> goals.stream().anyMatch(goal -> goal.takes(stated, variables)))
        .isPresent();
  }

  /** What is left of a statement whose invariants are proved. */
  private static Optional<NotChecked> beyondInvariance(
      Statement statement, String name, Span place) {
    return statement
        .stated()
        .map(stated -> stated.conclusion().property())
        .filter(rest -> !rest.parts().isEmpty() || rest.liveness().isPresent())
        .map(
            rest ->
                new NotChecked(
                    name,
                    place,
                    Reason.BEYOND_INVARIANCE,
                    Optional.of(USE_ALL).filter(unused -> !rest.parts().isEmpty())));
  }

  private static boolean isCheckable(Statement statement) {
    return statement.stated().filter(stated -> stated.conclusion().checkable()).isPresent();
  }

  private boolean isProved(Statement statement) {
    return goals.stream().anyMatch(goal -> goal.proves(statement, variables));
  }

  /**
   * What the goals leave unproved of the theorem, if anything.
   *
   * @param chosen whether it is among the theorems that the goals were taken from
   */
  Optional<NotChecked> of(Theorem theorem, boolean chosen) {
    Statement statement = theorem.statement();
    if (isTaken(statement)) {
      return Optional.empty();
    } else if (isProved(statement)) {
      return beyondInvariance(statement, theorem.name(), theorem.span());
    }
    Reason reason = reason(theorem, chosen);
    Optional<String> remedy =
        Optional.of(statement instanceof Statement.Invariance ? remedy(theorem, reason) : USE_ALL)
            .filter(unused -> isCheckable(statement));
    return Optional.of(new NotChecked(theorem.name(), theorem.span(), reason, remedy));
  }

  /** The theorem, if the goals prove it but would not with types added to their invariants. */
  Optional<NotChecked> withInferredTypes(Theorem theorem) {
    Statement statement = theorem.statement();
    boolean followsFromInvariance =
        statement instanceof Statement.Invariance
            || (statement instanceof Statement.Implication implication
                && goals.stream()
                    .filter(goal -> goal.proves(statement, variables))
                    .anyMatch(goal -> goal.behaviour().startsIn(implication.hypotheses())));
    return isProved(statement) && !followsFromInvariance
        ? Optional.of(
            new NotChecked(
                theorem.name(),
                theorem.span(),
                Reason.DISPLACED,
                Optional.of("run without --types")))
        : Optional.empty();
  }

  List<NotChecked> of(Configuration config, Fit fit, ConfiguredClaims claims) {
    List<NotChecked> found = new ArrayList<>();
    for (Keyword keyword : List.of(Keyword.INVARIANT, Keyword.PROPERTY)) {
      for (Mention name : config.all(keyword)) {
        try {
          Statement statement =
              claims
                  .statement(
                      config,
                      keyword,
                      name,
                      () -> goals.stream().map(InvarianceGoal::behaviour).findFirst())
                  .orElse(new Statement.Other(Level.TEMPORAL));
          of(config, fit, keyword, name, statement).ifPresent(found::add);
        } catch (InputException e) {
          found.add(entry(name, Reason.UNREADABLE, Optional.empty()));
        }
      }
    }
    config
        .all(Keyword.POSTCONDITION)
        .forEach(name -> found.add(entry(name, Reason.NOT_INVARIANCE, Optional.empty())));
    return found;
  }

  private Optional<NotChecked> of(
      Configuration config, Fit fit, Keyword keyword, Mention name, Statement statement) {
    String use =
        "use --config " + config.source().path() + (fit == Fit.OTHER_DEFINITIONS ? " --fixed" : "");
    if (fit == Fit.SAME && isTaken(statement)) {
      return Optional.empty();
    } else if (fit == Fit.SAME && isProved(statement)) {
      return beyondInvariance(
          statement, name.role() + " " + name.text(), name.place().orElse(Span.NONE));
    } else if (keyword == Keyword.INVARIANT) {
      return Optional.of(entry(name, Reason.CONFIGURED, Optional.of(use + without(goalFlags()))));
    }
    return Optional.of(
        entry(
            name,
            statement instanceof Statement.Invariance ? Reason.CONFIGURED : Reason.NOT_INVARIANCE,
            Optional.of(fit == Fit.SAME ? USE_ALL : use + " --all")
                .filter(unused -> isCheckable(statement))));
  }

  /** The fairness and liveness in the goals' properties. */
  List<NotChecked> liveness() {
    return goals.stream()
        .flatMap(goal -> goal.properties().stream())
        .map(SafetyPart::property)
        .flatMap(
            property ->
                property
                    .liveness()
                    .map(place -> new NotChecked(property.name(), place, Reason.LIVENESS))
                    .stream())
        .toList();
  }

  List<NotChecked> assertions() {
    List<Expr> formulas =
        goals.stream()
            .filter(unused -> !request.all())
            .map(InvarianceGoal::behaviour)
            .flatMap(behaviour -> Stream.of(behaviour.init().formula(), behaviour.next().formula()))
            .toList();
    return Assertions.in(formulas).stream()
        .map(
            each ->
                new NotChecked(each.name(), each.span(), Reason.ASSERTION, Optional.of(USE_ALL)))
        .toList();
  }

  private static NotChecked entry(Mention name, Reason reason, Optional<String> remedy) {
    return new NotChecked(
        name.role() + " " + name.text(), name.place().orElse(Span.NONE), reason, remedy);
  }

  private Reason reason(Theorem theorem, boolean chosen) {
    if (theorem.statement() instanceof Statement.Other other) {
      return switch (other.level()) {
        case CONSTANT -> Reason.ABOUT_CONSTANTS;
        case STATE, ACTION -> Reason.UNUSED_LEMMA;
        case TEMPORAL -> Reason.NOT_INVARIANCE;
      };
    } else if (theorem.statement() instanceof Statement.Behavioural) {
      return Reason.NOT_INVARIANCE;
    } else if (chosen && !(theorem.statement() instanceof Statement.Invariance)) {
      return Reason.UNUSED_LEMMA;
    } else if (!theorem.module().equals(root)) {
      return Reason.INHERITED;
    }
    return displacingFlags().isEmpty() ? Reason.UNUSED_LEMMA : Reason.DISPLACED;
  }

  private String remedy(Theorem theorem, Reason reason) {
    String module = reason == Reason.INHERITED ? " on " + theorem.span().source().path() : "";
    return "run" + module + without(displacingFlags());
  }

  private static String without(List<String> flags) {
    return flags.isEmpty() ? "" : " without " + String.join(", ", flags);
  }

  /** The flags in use that take precedence over the entries of a configuration. */
  private List<String> goalFlags() {
    List<String> flags = new ArrayList<>();
    request.spec().ifPresent(unused -> flags.add("--spec"));
    request.init().ifPresent(unused -> flags.add("--init"));
    request.next().ifPresent(unused -> flags.add("--next"));
    if (!request.invariants().isEmpty()) {
      flags.add("--inv");
    }
    if (!request.implied().isEmpty()) {
      flags.add("--implies");
    }
    return flags;
  }

  /** The flags in use that take precedence over theorems. */
  private List<String> displacingFlags() {
    List<String> flags = goalFlags();
    request.config().ifPresent(unused -> flags.add("--config"));
    if (request.fixed()) {
      flags.add("--fixed");
    }
    return flags;
  }
}
