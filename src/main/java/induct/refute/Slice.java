package induct.refute;

import com.google.common.collect.Sets;
import induct.eval.CannotEvaluate;
import induct.eval.Choice;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.Window;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.refute.Assignments.Assignment;
import induct.spec.Branch;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Premises;
import induct.spec.Sequent;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The part of a sequent that a search encodes: the goal, the guards of the step, what it assigns to
 * the goal's variables, and the hypotheses about just the variables that these read. If that part
 * has no violation, neither has the whole. If it has one, the evaluator takes the other variables
 * from an initial state and makes the other assignments. Whatever goes wrong then is added to the
 * slice. For one thread at a time.
 */
final class Slice {
  /** A small spec is encoded whole, so that all its obligations share their instances. */
  private static final int FEW_VARIABLES = 6;

  /** After this many additions, the whole is the better hope. */
  private static final int MAX_WIDENINGS = 3;

  private static final Window FIRST_STATES = new Window(0, 3, 2, 8, List.of());

  private final Claim claim;
  private final Premises whole;
  private final Usage.Finder usages = new Usage.Finder();
  private final List<Branch> branches;
  private final Assignments assignments;
  private final Set<Variable> variables = new HashSet<>();
  private final Set<Conjunct> hypotheses = new HashSet<>();

  /** The variables whose assignments are encoded. */
  private final Set<Variable> assigned = new HashSet<>();

  private final IdentityHashMap<Branch, Branch> originals = new IdentityHashMap<>();
  private int widenings;

  Slice(Claim claim, Sequent sequent) {
    this.claim = claim;
    this.whole = sequent.premises();
    this.branches = whole.step().map(step -> step.branches(usages)).orElse(List.of());
    this.assignments = new Assignments(branches, usages);
    if (whole.isInitial() || claim.variables().size() <= FEW_VARIABLES) {
      takeAll();
    } else {
      read(sequent.goal().implication());
      assigned.addAll(variables);
      close();
    }
  }

  Set<Variable> variables() {
    return Set.copyOf(variables);
  }

  /** With the hypotheses of the slice. The step is whole, and stands for {@link #branches}. */
  Premises premises() {
    return new Premises(
        whole.invariant().stream().filter(hypotheses::contains).toList(), whole.step());
  }

  /** The branches of the step. A variable of the slice whose assignment is put off is kept. */
  List<Branch> branches() {
    List<Branch> sliced = new ArrayList<>();
    for (Branch branch : branches) {
      List<Expr> conditions = new ArrayList<>();
      for (Expr condition : branch.conditions()) {
        Optional<Variable> variable = putOff(condition).map(Assignment::variable);
        if (variable.isEmpty()) {
          conditions.add(condition);
        } else if (variables.contains(variable.get())) {
          Expr old = new Expr.VariableRef(variable.get(), condition.span());
          conditions.add(Exprs.of(Op.EQUAL, condition.span(), Exprs.prime(old), old));
        }
      }
      Branch part = new Branch(branch.locals(), conditions);
      originals.put(part, branch);
      sliced.add(part);
    }
    return sliced;
  }

  /** The branch of the step of which this one, from {@link #branches}, is a part. */
  Branch original(Branch part) {
    return Objects.requireNonNull(originals.get(part));
  }

  private Optional<Assignment> putOff(Expr condition) {
    return assignments.of(condition).filter(found -> !assigned.contains(found.variable()));
  }

  boolean isWhole() {
    return assigned.containsAll(claim.variables()) && hypotheses.containsAll(whole.invariant());
  }

  void takeAll() {
    variables.addAll(claim.variables());
    assigned.addAll(claim.variables());
    hypotheses.addAll(whole.invariant());
  }

  private void read(Expr formula) {
    Usage usage = usages.of(formula);
    variables.addAll(usage.unsupported() ? claim.variables() : usage.variables());
    variables.addAll(usage.primed());
  }

  /** Takes what says most of each variable's structure: its type, or else all that mentions it. */
  private void close() {
    branches.stream()
        .flatMap(branch -> branch.conditions().stream())
        .filter(condition -> putOff(condition).isEmpty())
        .forEach(this::read);
    Set<Variable> typed = new HashSet<>();
    whole.invariant().forEach(conjunct -> typed.addAll(conjunct.bound()));
    for (int before = -1; before < hypotheses.size(); ) {
      before = hypotheses.size();
      for (Conjunct conjunct : whole.invariant()) {
        Set<Variable> read = usages.of(conjunct.formula()).variables();
        if (variables.containsAll(read)
            || !Collections.disjoint(variables, conjunct.bound())
            || !typed.containsAll(Sets.intersection(read, variables))) {
          hypotheses.add(conjunct);
          read(conjunct.formula());
        }
      }
    }
  }

  /** The whole candidate. Empty if there is none like it, and the slice is then wider. */
  Optional<Candidate> fillIn(Candidate partial) {
    if (isWhole()) {
      return Optional.of(partial);
    }
    Optional<Candidate> filled =
        initialState(partial).map(initial -> partial.over(initial, claim.variables()));
    if (filled.isEmpty()) {
      takeAll();
      return filled;
    }
    Candidate candidate = filled.get();
    boolean fits = true;
    for (Conjunct conjunct : whole.invariant()) {
      if (!hypotheses.contains(conjunct)
          && !plainValue(conjunct.formula(), candidate).equals(Optional.of(Values.TRUE))) {
        read(conjunct.formula());
        fits = false;
      }
    }
    Map<Variable, Value> after = new LinkedHashMap<>(candidate.after());
    for (Expr condition : candidate.branch().map(Branch::conditions).orElse(List.of())) {
      for (Assignment late : putOff(condition).stream().toList()) {
        Optional<Value> value = plainValue(late.value(), candidate);
        value.ifPresentOrElse(
            found -> after.put(late.variable(), found), () -> assigned.add(late.variable()));
        fits &= value.isPresent();
      }
    }
    if (fits) {
      return Optional.of(candidate.leadingTo(after));
    } else if (++widenings > MAX_WIDENINGS) {
      takeAll();
    } else {
      close();
    }
    return Optional.empty();
  }

  private Optional<Map<Variable, Value>> initialState(Candidate candidate) {
    try {
      return new Evaluator(candidate.constants(), candidate.oracle())
          .initialStates(claim.init().formula(), claim.variables(), FIRST_STATES).items().stream()
              .findFirst();
    } catch (CannotEvaluate failure) {
      return Optional.empty();
    }
  }

  /**
   * The value before the step, unless it rests on an unspecified one, which the model did not pick.
   */
  private static Optional<Value> plainValue(Expr expr, Candidate candidate) {
    Evaluator evaluator = new Evaluator(candidate.constants(), candidate.oracle());
    try {
      Value value =
          evaluator.evaluate(expr, Scene.state(candidate.before()).with(candidate.locals()));
      return evaluator.choices().stream().anyMatch(Choice::unspecified)
          ? Optional.empty()
          : Optional.of(value);
    } catch (CannotEvaluate failure) {
      return Optional.empty();
    }
  }
}
