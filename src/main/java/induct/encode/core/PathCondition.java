package induct.encode.core;

import induct.host.Cancellation;
import induct.logic.Term;
import induct.logic.Term.Operator;
import induct.logic.Terms;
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
 * The path condition of symbolic evaluation: the hypotheses of the query, and the guards passed on
 * the way to the expression at hand. In {@code x \in DOMAIN f => f[x] > 0} it holds {@code x \in
 * DOMAIN f} at {@code f[x]}, so the case that x is outside the domain is left out.
 *
 * <p>Such a result is right only where the conditions that it used hold. So every use of a
 * condition is logged, and whoever keeps a result beyond the present path gets the log from {@link
 * #track}.
 */
public final class PathCondition {
  private static final int MAX_IMPLICATION_DEPTH = 6;

  /**
   * A path condition as a persistent list, innermost first. A hypothesis holds in the whole query,
   * a guard only in a part of one formula.
   */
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

  /** A result, and the conjuncts of the path condition that it relies on. */
  public record Tracked<T>(T result, Set<Term> used) {
    public <U> Tracked<U> map(Function<T, U> part) {
      return new Tracked<>(part.apply(result), used);
    }
  }

  private final Map<Term, Set<Term>> implications = new HashMap<>();
  private final Resolution resolution = new Resolution();
  private final Entailments entailments;
  private final Supplier<Cancellation> deadline;
  private final List<Term> used = new ArrayList<>();
  private final Scope blank = new Scope(null, List.of(), true);
  private Scope scope = new Scope(null, List.of(), true);

  public PathCondition(Entailments entailments, Supplier<Cancellation> deadline) {
    this.deadline = deadline;
    this.entailments = entailments;
  }

  public Scope scope() {
    return scope;
  }

  /**
   * Adds a hypothesis until the enclosing {@link #within} ends. Every query about what is encoded
   * from here on must be one in which it may be assumed.
   */
  public void assume(Term hypothesis) {
    scope = new Scope(scope, Terms.conjuncts(hypothesis), true);
  }

  /**
   * Runs the computation with one more guard. The caller must use the result only where the guard
   * holds, as in {@code implies(guard, result)}.
   */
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

  /** Whether this is inside {@link #suspended}. */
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

  /**
   * Records that the condition implies the consequence, for {@link #holds}. That must be so on
   * every path and for all values of their variables, as it is never retracted and its use is not
   * logged.
   */
  public void addImplication(Term condition, Term consequence) {
    for (Term conjunct : Terms.conjuncts(consequence)) {
      implications.computeIfAbsent(conjunct, key -> new LinkedHashSet<>()).add(condition);
    }
  }

  /** TRUE or FALSE if the path condition decides the formula without a solver, else the formula. */
  public Term settle(Term formula) {
    if (holds(formula)) {
      return Terms.TRUE;
    }
    return holds(Terms.not(formula)) ? Terms.FALSE : formula;
  }

  /**
   * Like {@link #settle}, but tries {@link Resolution} and then a solver before it leaves the
   * formula open. The result is equivalent to the formula wherever the logged conditions hold: it
   * is TRUE only if the negated formula is unsatisfiable with them, and they are the unsat core. A
   * solver that gives up only leaves the formula as it is.
   *
   * <p>For example, under the hypothesis {@code Q \subseteq Acceptor} and the guard {@code a \in
   * Q}, {@code a \in Acceptor} becomes TRUE, and both conditions are logged.
   */
  public Term establish(Term formula) {
    Term settled = settle(formula);
    if (Terms.isLiteral(settled) || isSuspended()) {
      return settled;
    }
    List<Term> hypotheses =
        literals(true).stream().filter(condition -> !Terms.isLiteral(condition)).toList();
    if (hypotheses.stream().anyMatch(hypothesis -> resolves(hypothesis, formula))) {
      return Terms.TRUE;
    }
    List<Term> path =
        literals(false).stream()
            .filter(condition -> condition.quantifierDepth() <= 1 && !Terms.isLiteral(condition))
            .toList();
    Optional<List<Term>> reasons =
        entailments.reasonsFor(formula, hypotheses, path, deadline.get());
    reasons.ifPresent(used::addAll);
    return reasons.isPresent() ? Terms.TRUE : formula;
  }

  /** Whether the formula follows in one step from the hypothesis. Only then is anything logged. */
  private boolean resolves(Term hypothesis, Term formula) {
    int mark = used.size();
    boolean follows = resolution.yields(hypothesis, formula, this::holds);
    if (follows) {
      used.add(hypothesis);
    } else {
      used.subList(mark, used.size()).clear();
    }
    return follows;
  }

  /**
   * Whether the path condition evidently implies the formula. It logs the conditions that it uses.
   */
  public boolean holds(Term formula) {
    return holds(formula, MAX_IMPLICATION_DEPTH);
  }

  private boolean holds(Term formula, int depth) {
    if (formula.isTrue() || formula.isFalse()) {
      return formula.isTrue();
    } else if (isInScope(formula)) {
      used.add(formula);
      return true;
    }
    Term mirrored = mirrored(formula);
    if (!mirrored.equals(formula) && isInScope(mirrored)) {
      used.add(mirrored);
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

  /** {@code b = a} for {@code a = b}, likewise under a negation, and otherwise the formula. */
  private static Term mirrored(Term formula) {
    if (formula.is(Operator.NOT)) {
      return Terms.not(mirrored(formula.operand(0)));
    }
    return formula.is(Operator.EQUAL)
        ? Terms.equal(formula.operand(1), formula.operand(0))
        : formula;
  }

  private boolean isInScope(Term condition) {
    for (Scope at = scope; at != null; at = at.outer) {
      if (at.literals.contains(condition)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Runs the computation, and returns with its result the conjuncts of the present path condition
   * that it used. The result is right on any path that has those. Guards that the computation
   * passed itself are left out, as they are built into the result. The conjuncts stay in the log
   * for an enclosing call.
   *
   * <p>This requires that the computation learns of the path condition only through this class.
   * What was evaluated before the call, and is merely captured, brings no conditions with it.
   *
   * <p>For example, under {@code x \in DOMAIN f} and {@code y > 0}, tracking {@code f[x]} gives the
   * mapping of f at x, and the first guard alone.
   */
  public <T> Tracked<T> track(Supplier<T> computation) {
    int mark = used.size();
    T result = computation.get();
    if (used.size() == mark) {
      return new Tracked<>(result, Set.of());
    }
    List<Term> log = used.subList(mark, used.size());
    Set<Term> outside = new LinkedHashSet<>(log);
    outside.removeIf(condition -> !isInScope(condition));
    log.clear();
    used.addAll(outside);
    return new Tracked<>(result, outside);
  }

  /**
   * Whether every condition that an earlier result used is a conjunct of the present path
   * condition, so that the result is right here too. If so they are logged again: what is built
   * from the result relies on them just as if it had been computed anew.
   */
  boolean reuse(Tracked<?> earlier) {
    for (Term condition : earlier.used()) {
      if (!isInScope(condition)) {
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
    return Terms.and(
        result.used().stream().filter(condition -> !hypotheses.contains(condition)).toList());
  }

  /**
   * The conjunction of the formula with the guards that it relies on. Where that holds, on whatever
   * path, the TLA+ formula behind it does.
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
