package induct.encode.core;

import induct.logic.Term;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import induct.solver.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known to hold at the point being evaluated: the hypotheses and the guards passed on the
 * way. It lets {@code f[x]} skip the case that x is outside the domain. A result is right only
 * where the facts that it used hold, so every use is logged for {@link Memo}.
 */
public final class PathCondition {
  private static final int MAX_RULE_DEPTH = 6;

  /** A list of conditions, innermost first. A hypothesis holds in the whole query. */
  public static final class Scope {
    private final @Nullable Scope outer;
    private final List<Term> literals;
    private final boolean hypothesis;

    private Scope(@Nullable Scope outer, List<Term> literals, boolean hypothesis) {
      this.outer = outer;
      this.literals = literals;
      this.hypothesis = hypothesis;
    }

    /** This scope without its guards. */
    public Scope hypotheses() {
      return hypothesis || outer == null ? this : outer.hypotheses();
    }

    public boolean isWithin(Scope other) {
      for (Scope at = this; at != null; at = at.outer) {
        if (at.equals(other)) {
          return true;
        }
      }
      return false;
    }
  }

  /** A result, and the facts from outside that it relies on. */
  public record Tracked<T>(T result, Set<Term> used) {
    public <U> Tracked<U> map(Function<T, U> part) {
      return new Tracked<>(part.apply(result), used);
    }
  }

  private final Map<Term, Set<Term>> implications = new HashMap<>();
  private final Entailments entailments;
  private final Supplier<Deadline> deadline;
  private final List<Term> used = new ArrayList<>();
  private final Scope blank = new Scope(null, List.of(), true);
  private Scope scope = new Scope(null, List.of(), true);

  public PathCondition(Entailments entailments, Supplier<Deadline> deadline) {
    this.deadline = deadline;
    this.entailments = entailments;
  }

  public Scope scope() {
    return scope;
  }

  /** Makes the hypothesis a fact until the enclosing {@link #within} ends. */
  public void assume(Term hypothesis) {
    scope = new Scope(scope, Terms.conjuncts(hypothesis), true);
  }

  public <T> T under(Term condition, Supplier<T> computation) {
    return condition.isTrue()
        ? computation.get()
        : within(new Scope(scope, Terms.conjuncts(condition), false), computation);
  }

  public <T> T within(Scope inner, Supplier<T> computation) {
    Scope saved = scope;
    scope = inner;
    try {
      return computation.get();
    } finally {
      scope = saved;
    }
  }

  /**
   * Runs the computation with no hypothesis and no guard in force, so that its result is right
   * everywhere and is the same wherever it is asked for. It shares no remembered result and no note
   * with the rest of the encoding.
   */
  public <T> T suspended(Supplier<T> computation) {
    return within(blank, computation);
  }

  /** Whether this is inside {@link #withoutAny}. */
  boolean isSuspended() {
    return scope.hypotheses().equals(blank);
  }

  /**
   * Runs the computation on a shorter path: the guards that speak only of the variables of these
   * terms, and have no quantifier. A lemma that is guarded by this path can be triggered by the
   * terms.
   */
  public <T> T about(List<Term> terms, Supplier<T> computation) {
    List<Term.Var> variables = terms.stream().flatMap(term -> term.free().stream()).toList();
    List<Term> guards = guards();
    guards.removeIf(
        guard ->
            guard.isGround()
                || guard.quantifierDepth() > 0
                || !variables.containsAll(guard.free()));
    return within(new Scope(scope.hypotheses(), guards, false), computation);
  }

  /** Notes that the condition implies the consequence, whatever the values of their variables. */
  public void addImplication(Term condition, Term consequence) {
    for (Term conjunct : Terms.conjuncts(consequence)) {
      implications.computeIfAbsent(conjunct, key -> new LinkedHashSet<>()).add(condition);
    }
  }

  /** TRUE or FALSE if the facts settle the formula, else the formula. */
  public Term settle(Term formula) {
    if (holds(formula)) {
      return Terms.TRUE;
    }
    return holds(Terms.not(formula)) ? Terms.FALSE : formula;
  }

  /** Like {@link #settle}, but asks a solver before it leaves the formula open. */
  public Term establish(Term formula) {
    Term settled = settle(formula);
    if (Terms.isLiteral(settled) || isSuspended()) {
      return settled;
    }
    List<Term> path =
        literals(false).stream()
            .filter(fact -> fact.quantifierDepth() <= 1 && !Terms.isLiteral(fact))
            .toList();
    List<Term> hypotheses = literals(true).stream().filter(fact -> !Terms.isLiteral(fact)).toList();
    Optional<List<Term>> reasons =
        entailments.reasonsFor(formula, hypotheses, path, deadline.get());
    reasons.ifPresent(used::addAll);
    return reasons.isPresent() ? Terms.TRUE : formula;
  }

  public boolean holds(Term formula) {
    return holds(formula, MAX_RULE_DEPTH);
  }

  private boolean holds(Term formula, int depth) {
    if (formula.isTrue() || formula.isFalse()) {
      return formula.isTrue();
    } else if (isInScope(formula)) {
      used.add(formula);
      return true;
    } else if (depth == 0) {
      return false;
    }
    for (Term condition : implications.getOrDefault(formula, Set.of())) {
      if (holds(condition, depth - 1)) {
        return true;
      }
    }
    boolean negated = formula.is(Operator.NOT);
    Term junction = negated ? formula.operand(0) : formula;
    if (!junction.is(Operator.AND) && !junction.is(Operator.OR)) {
      return false;
    }
    boolean needsAll = junction.is(Operator.AND) != negated;
    for (Term operand : junction.operands()) {
      if (holds(negated ? Terms.not(operand) : operand, depth - 1) != needsAll) {
        return !needsAll;
      }
    }
    return needsAll;
  }

  private boolean isInScope(Term fact) {
    for (Scope at = scope; at != null; at = at.outer) {
      if (at.literals.contains(fact)) {
        return true;
      }
    }
    return false;
  }

  /** Runs the computation and finds which facts in force it used. */
  public <T> Tracked<T> track(Supplier<T> computation) {
    int mark = used.size();
    T result = computation.get();
    if (used.size() == mark) {
      return new Tracked<>(result, Set.of());
    }
    List<Term> log = used.subList(mark, used.size());
    Set<Term> outside = new LinkedHashSet<>(log);
    outside.removeIf(fact -> !isInScope(fact));
    log.clear();
    used.addAll(outside);
    return new Tracked<>(result, outside);
  }

  /** Whether an earlier result is right here too; if so, its facts count as used. */
  boolean reuse(Tracked<?> earlier) {
    for (Term fact : earlier.used()) {
      if (!isInScope(fact)) {
        return false;
      }
    }
    used.addAll(earlier.used());
    return true;
  }

  /** The result, as one that may rely on every guard passed on the way here. */
  <T> Tracked<T> relyingOnPath(T result) {
    List<Term> path = guards();
    used.addAll(path);
    return new Tracked<>(result, new LinkedHashSet<>(path));
  }

  /** The guards that the result relies on, as one formula. Hypotheses are left out. */
  public Term guardsOf(Tracked<?> result) {
    List<Term> hypotheses = literals(true);
    return Terms.and(result.used().stream().filter(fact -> !hypotheses.contains(fact)).toList());
  }

  /**
   * The formula together with the guards that it relies on: this implies its meaning on any path.
   */
  public Term selfContained(Supplier<Term> formula) {
    Tracked<Term> found = track(formula);
    return found.used().isEmpty() ? found.result() : Terms.and(found.result(), guardsOf(found));
  }

  /** The guards passed on the way here, without the hypotheses. */
  public List<Term> guards() {
    return literals(false);
  }

  private List<Term> literals(boolean ofHypotheses) {
    List<Term> literals = new ArrayList<>();
    for (Scope at = scope; at != null; at = at.outer) {
      if (at.hypothesis == ofHypotheses) {
        literals.addAll(0, at.literals);
      }
    }
    return literals;
  }
}
