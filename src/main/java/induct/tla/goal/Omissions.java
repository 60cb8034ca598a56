package induct.tla.goal;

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
import induct.tla.translate.Assertions;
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
    if (isProved(statement)) {
      return statement instanceof Statement.Invariance invariance && !invariance.whole()
          ? Optional.of(new NotChecked(theorem.name(), theorem.span(), Reason.BEYOND_INVARIANCE))
          : Optional.empty();
    }
    Reason reason = reason(theorem, chosen);
    Optional<String> remedy =
        Optional.of(remedy(theorem, reason))
            .filter(unused -> statement instanceof Statement.Invariance);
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

  List<NotChecked> of(
      Configuration config, Fit fit, NameResolver names, BehaviourReader behaviours) {
    List<NotChecked> found = new ArrayList<>();
    String remedy =
        "use --config "
            + config.source().path()
            + (fit == Fit.OTHER_DEFINITIONS ? " --fixed" : "")
            + without(goalFlags());
    for (Mention name : config.all(Keyword.INVARIANT)) {
      try {
        if (!isProved(invariance(name, config, names, behaviours)) || fit != Fit.SAME) {
          found.add(entry(name, Reason.CONFIGURED, Optional.of(remedy)));
        }
      } catch (InputException e) {
        found.add(entry(name, Reason.UNREADABLE, Optional.empty()));
      }
    }
    Stream.of(Keyword.PROPERTY, Keyword.POSTCONDITION)
        .flatMap(keyword -> config.all(keyword).stream())
        .forEach(name -> found.add(entry(name, Reason.NOT_INVARIANCE, Optional.empty())));
    return found;
  }

  List<NotChecked> assertions() {
    return Assertions.in(
        goals.stream()
            .map(InvarianceGoal::behaviour)
            .flatMap(behaviour -> Stream.of(behaviour.init().formula(), behaviour.next().formula()))
            .toList());
  }

  /** A configuration that names no behaviour speaks of whichever is checked. */
  private Statement invariance(
      Mention name, Configuration config, NameResolver names, BehaviourReader behaviours) {
    Optional<Behaviour> behaviour =
        behaviours
            .given(Request.DEFAULT, Optional.of(config))
            .or(() -> goals.stream().map(InvarianceGoal::behaviour).findFirst());
    return behaviour.isEmpty()
        ? new Statement.Other(Level.TEMPORAL, behaviour)
        : new Statement.Invariance(
            behaviour.get(), List.of(names.formula(name, Level.STATE).formula()), true);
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
