package induct.tla.goal;

import com.google.common.collect.Iterables;
import induct.spec.Assertions;
import induct.spec.InputException;
import induct.spec.Variable;
import induct.tla.parse.Configuration;
import induct.tla.parse.Configuration.Keyword;
import induct.tla.parse.Mention;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Adds to the chosen goals what {@code --property} and {@code --all} ask for. */
final class FurtherGoals {
  private final List<InvarianceGoal> goals;
  private final List<Variable> variables;

  FurtherGoals(List<InvarianceGoal> chosen, List<Variable> variables) {
    this.goals = new ArrayList<>(chosen);
    this.variables = variables;
  }

  List<InvarianceGoal> goals() {
    return List.copyOf(goals);
  }

  /** The behaviour formula of the only goal, or else the given one. */
  Behaviour soleBehaviourOr(Supplier<Behaviour> given) {
    return goals.size() == 1 ? goals.get(0).behaviour() : given.get();
  }

  /** A property that was asked for by name must have something to check. */
  void addNamed(Behaviour behaviour, SafetyPart property) {
    if (!property.checkable()) {
      throw new InputException(
          Optional.of(property.formula().span()),
          property.formula().name() + " has no safety part that can be checked",
          "A property needs a conjunct that is an initial predicate, []P, [][A]_v or [](P => []P). Under \\EE, give the hidden variables a refinement mapping.");
    }
    change(behaviour, goal -> goal.with(property));
  }

  /** Adds what the theorems claim, with the invariants that their lemmas and proofs name. */
  void addTheorems(List<Theorem> theorems, Supplier<Optional<Behaviour>> usual) {
    for (InvarianceGoal other :
        new TheoremGoals(theorems).goals(any -> true, Optional.empty(), usual)) {
      change(other.behaviour(), goal -> goal.with(other.invariants(), other.implied()));
    }
    theorems.forEach(theorem -> theorem.statement().stated().ifPresent(this::add));
  }

  /** Adds the invariants and properties of a configuration. */
  void addEntries(
      Configuration config, ConfiguredClaims claims, Supplier<Optional<Behaviour>> usual) {
    Supplier<Optional<Behaviour>> checked =
        () -> goals.stream().map(InvarianceGoal::behaviour).findFirst().or(usual);
    for (Keyword keyword : List.of(Keyword.INVARIANT, Keyword.PROPERTY)) {
      for (Mention name : config.all(keyword)) {
        try {
          claims
              .statement(config, keyword, name, checked)
              .flatMap(Statement::stated)
              .ifPresent(this::add);
        } catch (InputException unreadable) {
          // It is listed as not checked.
        }
      }
    }
  }

  /** Adds what can be checked of the statement. */
  private void add(Statement.Stated stated) {
    SafetyPart conclusion = stated.conclusion();
    if (conclusion.checkable()) {
      change(
          stated.behaviour(),
          goal ->
              conclusion.property().parts().isEmpty()
                  ? goal.with(conclusion.invariants(), List.of())
                  : goal.with(conclusion));
    }
  }

  /** Makes sure of a goal for the behaviour formula, if it has assertions. */
  void addAssertions(Behaviour behaviour) {
    if (!Assertions.in(List.of(behaviour.init().formula(), behaviour.next().formula())).isEmpty()) {
      change(behaviour, UnaryOperator.identity());
    }
  }

  /** Changes the goal for this behaviour formula, which is a new one if there is none yet. */
  private void change(Behaviour behaviour, UnaryOperator<InvarianceGoal> change) {
    int position =
        Iterables.indexOf(
            goals,
            goal ->
                goal.behaviour().includes(behaviour, variables)
                    && behaviour.includes(goal.behaviour(), variables));
    if (position >= 0) {
      goals.set(position, change.apply(goals.get(position)));
      return;
    }
    // What is inductive for more behaviours is so for these, and may be what their proof needs.
    InvarianceGoal wider =
        goals.stream()
            .filter(goal -> goal.behaviour().includes(behaviour, variables))
            .findFirst()
            .orElse(new InvarianceGoal(behaviour, List.of(), List.of(), List.of()));
    goals.add(
        change.apply(
            new InvarianceGoal(behaviour, wider.invariants(), wider.implied(), List.of())));
  }
}
