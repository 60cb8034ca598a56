package induct.tla.goal;

import static induct.tla.goal.GoalFormulas.allNamed;

import induct.spec.Expr;
import induct.tla.goal.Statement.Implication;
import induct.tla.goal.Statement.Induction;
import induct.tla.goal.Statement.Invariance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses, from what theorems say about one behaviour formula, the inductive invariant and what it
 * implies. Nothing is taken on trust: a poor choice can only make a proof fail.
 */
final class GoalChooser {
  private final Behaviour behaviour;
  private final List<Theorem> claims;
  private final List<Theorem> lemmas;
  private final List<Expr> claimed = new ArrayList<>();
  private final List<Implication> implications = new ArrayList<>();
  private final List<Expr> invariants = new ArrayList<>();
  private final List<Expr> implied = new ArrayList<>();

  /** The claims are to be checked; the lemmas, which include them, may name the invariant. */
  GoalChooser(Behaviour behaviour, List<Theorem> claims, List<Theorem> lemmas) {
    this.behaviour = behaviour;
    this.claims = claims;
    this.lemmas = lemmas;
    for (Theorem theorem : claims) {
      claimed.addAll(predicates(theorem));
      if (theorem.statement() instanceof Implication implication
          && !isInitiation(implication)
          && !isAuxiliary(theorem, implication)) {
        implications.add(implication);
      }
    }
  }

  Optional<InvarianceGoal> choose() {
    List<Induction> inductions = inductions();
    inductions.forEach(induction -> add(induction.hypotheses(), invariants));
    if (inductions.isEmpty()) {
      addWithoutSteps();
    } else if (GoalFormulas.covers(claimed, invariants)) {
      // No helper invariant is named, so a claim with no proof may well need its own induction.
      claims.stream()
          .filter(theorem -> !theorem.hasProof())
          .forEach(theorem -> addUnlessConsequences(predicates(theorem)));
    }
    for (Theorem theorem : claims) {
      add(predicates(theorem), implied);
      if (theorem.statement() instanceof Implication implication
          && !isAuxiliary(theorem, implication)) {
        addIfItFollows(implication);
      }
    }
    implications.forEach(this::addIfItFollows);
    return invariants.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new InvarianceGoal(behaviour, allNamed(invariants), allNamed(implied), List.of()));
  }

  /**
   * The induction steps that name the invariant. Those whose predicate is also said to hold
   * initially are preferred, since a liveness proof has steps that preserve a predicate which is no
   * invariant.
   */
  private List<Induction> inductions() {
    List<Expr> initiated = new ArrayList<>(claimed);
    for (Statement statement : lemmas.stream().flatMap(Theorem::statementAndSteps).toList()) {
      if (statement instanceof Implication implication && isInitiation(implication)) {
        initiated.addAll(implication.consequences());
      }
    }
    List<Induction> chosen = new ArrayList<>();
    List<Induction> stated = new ArrayList<>();
    for (Theorem theorem : lemmas) {
      for (Statement statement : theorem.statementAndSteps().toList()) {
        if (statement instanceof Induction induction
            && behaviour.takes(induction.step().action())) {
          if (!predicates(theorem).isEmpty()
              || !theorem.hasProof()
              || GoalFormulas.covers(initiated, induction.preserved())) {
            chosen.add(induction);
          } else if (theorem.statement() instanceof Induction) {
            stated.add(induction);
          }
        }
      }
    }
    return chosen.isEmpty() ? stated : chosen;
  }

  /**
   * With no induction step stated, takes for the invariant the hypotheses of the stated
   * implications, and the claimed predicates up to the last of those.
   */
  private void addWithoutSteps() {
    List<Expr> wanted = new ArrayList<>(claimed);
    for (int i = implications.size() - 1; i >= 0; i--) {
      Implication implication = implications.get(i);
      if (GoalFormulas.covers(wanted, implication.consequences())
          || (claimed.isEmpty() && i == 0)) {
        wanted.addAll(implication.hypotheses());
      }
    }
    List<Expr> premises = new ArrayList<>();
    List<Expr> derived = new ArrayList<>();
    for (Implication implication : implications) {
      List<Expr> open =
          implication.hypotheses().stream()
              .filter(each -> !GoalFormulas.covers(derived, List.of(each)))
              .toList();
      if (GoalFormulas.covers(wanted, open)) {
        premises.addAll(open);
        derived.addAll(open);
        derived.addAll(implication.consequences());
      }
    }
    List<Expr> leading = claimed;
    for (int i = 0; i < claimed.size(); i++) {
      if (!premises.isEmpty() && GoalFormulas.covers(claimed.subList(0, i + 1), premises)) {
        leading = claimed.subList(0, i + 1);
        break;
      }
    }
    addUnlessConsequences(leading);
    add(premises, invariants);
    if (invariants.isEmpty()) {
      add(claimed, invariants);
    }
  }

  private void addUnlessConsequences(List<Expr> predicates) {
    List<Expr> consequences =
        implications.stream().flatMap(each -> each.consequences().stream()).toList();
    add(
        predicates.stream()
            .filter(each -> !GoalFormulas.covers(consequences, List.of(each)))
            .toList(),
        invariants);
  }

  private void addIfItFollows(Implication implication) {
    if (GoalFormulas.covers(known(), implication.hypotheses())) {
      add(implication.consequences(), implied);
    }
  }

  private void add(List<Expr> predicates, List<Expr> into) {
    for (Expr predicate : predicates) {
      if (!GoalFormulas.covers(known(), List.of(predicate))) {
        into.add(predicate);
      }
    }
  }

  private List<Expr> known() {
    return Stream.concat(invariants.stream(), implied.stream()).toList();
  }

  private List<Expr> predicates(Theorem theorem) {
    return theorem.statement() instanceof Invariance invariance
            && invariance.behaviour().sameAs(behaviour)
        ? invariance.predicates()
        : List.of();
  }

  /** A proved lemma with an unnamed conclusion only serves a TLAPS proof, and is no goal. */
  private static boolean isAuxiliary(Theorem theorem, Implication implication) {
    return theorem.hasProof()
        && implication.consequences().stream()
            .anyMatch(each -> GoalFormulas.definition(each).isEmpty());
  }

  private boolean isInitiation(Implication implication) {
    return GoalFormulas.leaves(implication.hypotheses())
        .equals(GoalFormulas.leaves(List.of(behaviour.init().formula())));
  }
}
