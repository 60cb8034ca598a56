package induct.tla.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The goals that a module's theorems state: one for each behaviour formula that they speak of. */
final class TheoremGoals {
  private final List<Theorem> theorems;

  TheoremGoals(List<Theorem> theorems) {
    this.theorems = theorems.stream().filter(Theorem::mentionsVariables).toList();
  }

  /** The behaviour of all theorems of the form {@code Spec => ...}, if they have just one. */
  Optional<Behaviour> soleBehaviour() {
    List<Behaviour> all = distinct(subjects(theorems.stream()));
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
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
    List<Behaviour> behaviours = given.map(List::of).orElseGet(() -> checked(claims, usual));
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

  /**
   * The goals for a behaviour that the user asked for. Where the theorems say nothing of it, it
   * takes the place of theirs.
   */
  List<InvarianceGoal> goalsFor(Behaviour given, Predicate<Theorem> counts) {
    List<InvarianceGoal> own = goals(counts, Optional.of(given), Optional::empty);
    List<InvarianceGoal> stated = goals(counts, Optional.empty(), Optional::empty);
    List<InvarianceGoal> sameAction =
        stated.stream().filter(goal -> goal.behaviour().takes(given.next().formula())).toList();
    if (stated.isEmpty()
        || stated.stream().anyMatch(goal -> goal.behaviour().sameAs(given))
        || (sameAction.isEmpty() && hasInductionStep(given) && !own.isEmpty())) {
      return own;
    }
    return (sameAction.isEmpty() ? stated : sameAction)
        .stream()
            .map(
                goal ->
                    new InvarianceGoal(
                        given.inPlaceOf(goal.behaviour()),
                        goal.invariants(),
                        goal.implied(),
                        goal.notes()))
            .toList();
  }

  private boolean hasInductionStep(Behaviour behaviour) {
    return theorems.stream()
        .flatMap(Theorem::statementAndSteps)
        .anyMatch(
            statement ->
                statement instanceof Statement.Induction induction
                    && behaviour.takes(induction.step().action()));
  }

  private static List<Behaviour> checked(
      List<Theorem> claims, Supplier<Optional<Behaviour>> usual) {
    List<Behaviour> stated =
        subjects(claims.stream().filter(each -> each.statement() instanceof Statement.Invariance));
    return stated.isEmpty()
        ? subjects(claims.stream()).stream().findFirst().or(usual).stream().toList()
        : distinct(stated);
  }

  private static List<Behaviour> subjects(Stream<Theorem> theorems) {
    return theorems.flatMap(theorem -> subject(theorem).stream()).toList();
  }

  private static Optional<Behaviour> subject(Theorem theorem) {
    if (theorem.statement() instanceof Statement.Invariance invariance) {
      return Optional.of(invariance.behaviour());
    }
    return theorem.statement() instanceof Statement.Behavioural other && !other.quantified()
        ? Optional.of(other.behaviour())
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
