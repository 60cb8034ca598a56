package induct.tla.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The goals that a module's theorems state: one for each behaviour formula that they speak of. */
final class TheoremGoals {
  private final List<Theorem> theorems;

  TheoremGoals(List<Theorem> theorems) {
    this.theorems = theorems.stream().filter(Theorem::mentionsVariables).toList();
  }

  /** The behaviours of all theorems of the form {@code Spec => ...}. */
  List<Behaviour> behaviours() {
    return distinct(theorems.stream().flatMap(theorem -> subject(theorem).stream()).toList());
  }

  /**
   * The goals that some of the theorems state.
   *
   * @param given the behaviour that the user asked for, if any
   * @param usual the behaviour to take when the theorems name none
   */
  List<InvarianceGoal> goals(
      Predicate<Theorem> counts, Optional<Behaviour> given, Supplier<Optional<Behaviour>> usual) {
    List<Theorem> claims = theorems.stream().filter(counts).toList();
    if (claims.isEmpty()) {
      return List.of();
    }
    List<Behaviour> behaviours = given.map(List::of).orElseGet(() -> subjects(claims, usual));
    String note =
        "The goal comes from the theorems of "
            + claims.stream().map(Theorem::module).distinct().collect(Collectors.joining(", "))
            + ".";
    return behaviours.stream()
        .flatMap(behaviour -> new GoalChooser(behaviour, claims, theorems).choose().stream())
        .map(
            goal ->
                new InvarianceGoal(
                    goal.behaviour(), goal.invariants(), goal.implied(), List.of(note)))
        .toList();
  }

  private List<Behaviour> subjects(List<Theorem> claims, Supplier<Optional<Behaviour>> usual) {
    List<Behaviour> stated =
        claims.stream()
            .filter(theorem -> theorem.statement() instanceof Statement.Invariance)
            .flatMap(theorem -> subject(theorem).stream())
            .toList();
    if (!stated.isEmpty()) {
      return distinct(stated);
    }
    return claims.stream()
        .flatMap(theorem -> subject(theorem).stream())
        .findFirst()
        .or(usual)
        .stream()
        .toList();
  }

  private static Optional<Behaviour> subject(Theorem theorem) {
    if (theorem.statement() instanceof Statement.Invariance invariance) {
      return Optional.of(invariance.behaviour());
    }
    return theorem.statement() instanceof Statement.Other other
        ? other.behaviour()
        : Optional.empty();
  }

  private static List<Behaviour> distinct(List<Behaviour> behaviours) {
    List<Behaviour> distinct = new ArrayList<>();
    for (Behaviour behaviour : behaviours) {
      if (distinct.stream().noneMatch(behaviour::sameAs)) {
        distinct.add(behaviour);
      }
    }
    return distinct;
  }
}
