package induct.finite;

import com.google.common.base.Suppliers;
import induct.finite.rules.Allowance;
import induct.host.Cancellation;
import induct.logic.Term;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An incremental solver for small instances, for one thread at a time. {@link Instance#encode}
 * gives the constraints of a scope, and terms for whatever formulas are of interest; any number of
 * checks then assume some of those terms.
 *
 * <p>A model is only a candidate, as infinite sets are cut to windows and choices are tied loosely:
 * have the evaluator confirm it. An unsatisfiable answer speaks of the one instance, and proves
 * nothing. A check is undecided once the allowance is over.
 */
public final class FiniteSession implements AutoCloseable {
  /** Everything is ground and mostly propositional, so tracking relevancy only costs time. */
  private static final Map<String, String> OPTIONS = Map.of("relevancy", "0");

  private final Allowance allowance;
  private final Cancellation lifetime;
  private final Supplier<Session> solver;
  private final Deque<Constraints> scopes = new ArrayDeque<>();

  /** Cheap: the solver is opened on first use. */
  public FiniteSession(Allowance allowance) {
    this.allowance = allowance;
    this.lifetime = allowance.cancellation().child();
    this.solver = Suppliers.memoize(() -> Session.withScopes(OPTIONS, lifetime));
  }

  /**
   * Opens a scope with these constraints. Scopes of different encodings must not nest, as their
   * unknowns share names.
   */
  public void push(Constraints constraints) {
    scopes.push(constraints);
    solver.get().push();
    add(constraints.formula());
  }

  /** Adds to the latest scope what {@link Instance#extend} has added to its encoding. */
  public void extend(Constraints more) {
    scopes.pop();
    scopes.push(more);
    add(more.formula());
  }

  /** Takes back the latest scope, with all that was added in it. */
  public void pop() {
    scopes.pop();
    solver.get().pop();
  }

  public void add(Term formula) {
    solver.get().add(List.of(formula));
  }

  /** Checks what was added together with the assumed formulas, from which a core is chosen. */
  public Answer check(List<Term> assumed) {
    return solver.get().check(new Budget(allowance.effort(), lifetime.remaining()), assumed);
  }

  /** The model of the last check, which must have been satisfiable. */
  public Model model() {
    return new Model(solver.get().model(), scopes.element());
  }

  /** A model of what was added that is as small as the allowance lets us find. It adds nothing. */
  public Optional<Model> smallestModel() {
    solver.get().push();
    try {
      new Minimiser(this).minimise(scopes.element());
      return check(List.of()) instanceof Answer.Satisfiable
          ? Optional.of(model())
          : Optional.empty();
    } finally {
      solver.get().pop();
    }
  }

  public boolean isOver() {
    return allowance.isOver();
  }

  @Override
  public void close() {
    lifetime.cancel();
  }
}
