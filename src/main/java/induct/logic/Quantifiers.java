package induct.logic;

import induct.logic.Symbol.Standard;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Constructors of quantified formulas.
 *
 * <p>Callers work with fresh variables. Binding renames them after the nesting level of their
 * quantifier, which makes equal what differs only in names and rules out capture. So go under a
 * quantifier with {@link #instantiate}, never by taking its body into another quantifier.
 */
public final class Quantifiers {

  private Quantifiers() {}

  public static Term exists(List<Var> variables, Term body) {
    return Terms.not(forall(variables, Terms.not(body)));
  }

  public static Term forall(List<Var> variables, Term body) {
    if (Collections.disjoint(variables, body.free())) {
      return body;
    }
    List<Term> premises = Terms.conjuncts(Terms.not(body));
    for (Term premise : premises) {
      Optional<Term> smaller = eliminate(variables, body, premise);
      if (smaller.isPresent()) {
        return smaller.get();
      }
    }
    for (Var variable : variables) {
      Optional<Term> weaker =
          variable.sort() == Sort.INT ? withoutBounds(variable, premises) : Optional.empty();
      if (weaker.isPresent()) {
        return forall(variables, Terms.not(weaker.get()));
      }
    }
    // One quantifier over all the variables gives a solver more triggers to choose from.
    List<Term> nested =
        premises.stream().filter(premise -> Terms.not(premise) instanceof Forall).toList();
    if (nested.size() == 1
        && Terms.not(nested.get(0)) instanceof Forall inner
        && inner.triggers().isEmpty()
        && !inner.isGround()) {
      List<Var> opened = freshCopies(inner.variables());
      List<Term> rest = new ArrayList<>(premises);
      rest.remove(nested.get(0));
      List<Var> all = new ArrayList<>(variables);
      all.addAll(opened);
      return forall(all, Terms.implies(Terms.and(rest), instantiate(inner, opened)));
    }
    return distribute(variables, premises).orElseGet(() -> forall(variables, body, List.of()));
  }

  /** A formula that the solver instantiates only where it meets all the terms of the trigger. */
  public static Term forall(List<Var> variables, Term body, List<Term> trigger) {
    List<Var> used = new ArrayList<>(variables);
    List<Term> operands = new ArrayList<>(List.of(body));
    if (!trigger.isEmpty()) {
      operands.add(trigger(trigger, Standard.TRIGGER));
    }
    used.removeIf(
        variable -> operands.stream().noneMatch(operand -> operand.free().contains(variable)));
    if (Collections.disjoint(used, body.free())) {
      return body;
    }
    int level = 1 + operands.stream().mapToInt(Term::highestLevel).max().orElseThrow();
    List<Var> named = new ArrayList<>();
    for (Var variable : used) {
      named.add(Terms.variable("x" + level + "_" + named.size(), variable.sort(), level));
    }
    operands.replaceAll(operand -> Traversal.substitute(operand, used, named));
    return Term.intern(new Forall(named, operands));
  }

  /**
   * @param costly whether each instance brings a new witness
   */
  static Term withTriggers(Forall formula, List<List<Term>> triggers, boolean costly) {
    List<Term> operands = new ArrayList<>(List.of(formula.body()));
    Standard role = costly ? Standard.COSTLY_TRIGGER : Standard.TRIGGER;
    triggers.forEach(terms -> operands.add(trigger(terms, role)));
    return Term.intern(new Forall(formula.variables(), operands));
  }

  private static Term trigger(List<Term> terms, Standard role) {
    String name = role == Standard.TRIGGER ? "quantifier.trigger" : "quantifier.trigger.costly";
    return Symbol.applied(name, role, Sort.BOOL, terms);
  }

  /** Whether the term only holds the terms of a trigger together. */
  static boolean isTrigger(Term term) {
    return term.hasRole(Standard.TRIGGER) || term.hasRole(Standard.COSTLY_TRIGGER);
  }

  static boolean isCostly(Forall formula) {
    return formula.operands().stream().anyMatch(term -> term.hasRole(Standard.COSTLY_TRIGGER));
  }

  /** Whether an asserted formula holds an existential quantifier. */
  public static boolean makesWitnesses(Term formula) {
    return holdsQuantifier(formula, false, new HashSet<>(), new HashSet<>());
  }

  /** Looks for a universal quantifier that is negated an odd number of times in all. */
  private static boolean holdsQuantifier(
      Term term, boolean negated, Set<Term> seen, Set<Term> seenNegated) {
    if (term.quantifierDepth() == 0 || !(negated ? seenNegated : seen).add(term)) {
      return false;
    }
    boolean monotone = term instanceof Forall || term.is(Operator.AND) || term.is(Operator.OR);
    if ((term instanceof Forall && negated) || !(monotone || term.is(Operator.NOT))) {
      return true;
    }
    return term.operands().stream()
        .anyMatch(operand -> holdsQuantifier(operand, negated == monotone, seen, seenNegated));
  }

  /** The one-point rule: under a premise that leaves a variable one value, it has that value. */
  private static Optional<Term> eliminate(List<Var> variables, Term body, Term premise) {
    for (Var variable : premise.is(Operator.EQUAL) ? variables : List.<Var>of()) {
      Optional<Term> value = solve(premise.operand(0), premise.operand(1), variable);
      if (value.isPresent()) {
        return Optional.of(
            forall(variables, Traversal.substitute(body, List.of(variable), List.of(value.get()))));
      }
    }
    return Optional.empty();
  }

  private static Optional<Term> solve(Term left, Term right, Var variable) {
    if (left.equals(variable) && !right.free().contains(variable)) {
      return Optional.of(right);
    } else if (right.equals(variable) && !left.free().contains(variable)) {
      return Optional.of(left);
    }
    return left.sort() == Sort.INT
            && (left.free().contains(variable) || right.free().contains(variable))
        ? Linear.of(Terms.minus(left, right), variable)
            .filter(difference -> difference.factor().signum() != 0)
            .map(Linear::root)
        : Optional.empty();
  }

  /**
   * An integer of which only bounds are asked exists when each lower one is at most each upper one.
   */
  private static Optional<Term> withoutBounds(Var variable, List<Term> premises) {
    List<Term> rest = new ArrayList<>();
    List<Term> lower = new ArrayList<>();
    List<Term> upper = new ArrayList<>();
    for (Term premise : premises) {
      boolean strict = premise.is(Operator.NOT);
      Term atom = strict ? premise.operand(0) : premise;
      int side = atom.operands().indexOf(variable);
      if (!premise.free().contains(variable)) {
        rest.add(premise);
      } else if (!atom.is(Operator.AT_MOST)
          || side < 0
          || atom.operand(1 - side).free().contains(variable)) {
        return Optional.empty();
      } else if ((side == 1) != strict) {
        lower.add(Terms.plus(atom.operand(1 - side), strict ? 1 : 0));
      } else {
        upper.add(Terms.plus(atom.operand(1 - side), strict ? -1 : 0));
      }
    }
    if (rest.size() == premises.size()) {
      return Optional.empty();
    }
    lower.forEach(low -> upper.forEach(high -> rest.add(Terms.atMost(low, high))));
    return Optional.of(Terms.and(rest));
  }

  /** Gives each conjunct of a conclusion its own quantifier, if that lets one join an inner one. */
  private static Optional<Term> distribute(List<Var> variables, List<Term> premises) {
    List<Term> quantified =
        premises.stream().filter(premise -> premise.quantifierDepth() > 0).toList();
    List<Term> conclusions =
        quantified.size() == 1 ? Terms.conjuncts(Terms.not(quantified.get(0))) : List.of();
    if (conclusions.size() < 2 || conclusions.stream().noneMatch(Quantifiers::endsInForall)) {
      return Optional.empty();
    }
    Term guard =
        Terms.and(premises.stream().filter(premise -> premise.quantifierDepth() == 0).toList());
    List<Term> parts =
        new ArrayList<>(
            conclusions.stream().filter(conclusion -> conclusion.quantifierDepth() > 0).toList());
    parts.add(
        Terms.and(
            conclusions.stream().filter(conclusion -> conclusion.quantifierDepth() == 0).toList()));
    return Optional.of(
        Terms.and(
            parts.stream().map(part -> forall(variables, Terms.implies(guard, part))).toList()));
  }

  private static boolean endsInForall(Term formula) {
    return formula instanceof Forall
        || (formula.is(Operator.OR)
            && formula.operands().stream().anyMatch(Forall.class::isInstance));
  }

  /** The body with the terms in place of the variables. */
  public static Term instantiate(Forall formula, List<? extends Term> terms) {
    return Traversal.substitute(formula.body(), formula.variables(), terms);
  }

  /** A fresh variable of the sort of each term. */
  public static List<Var> freshCopies(List<? extends Term> terms) {
    List<Var> copies = new ArrayList<>(terms.size());
    for (Term term : terms) {
      copies.add(Terms.fresh(term.sort()));
    }
    return copies;
  }

  /** The variable that stands for the argument at this position in every template. */
  public static Var placeholder(String role, int position, Sort sort) {
    return Terms.variable("p" + role + position, sort, 0);
  }
}
