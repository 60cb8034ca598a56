package induct.solver;

import com.microsoft.z3.Solver;
import induct.logic.SmtLib;
import induct.logic.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * What a solver has been told, scope by scope, so that it can be told again.
 *
 * <p>Z3 may run out of its limit while it backtracks, and then keeps clauses whose literals are
 * gone. A later check can crash on those, and its answer cannot be trusted. So a solver that has
 * met a limit is emptied, and filled again before its next check.
 */
final class AssertionStack {
  private static final class Scope {
    final List<Term> formulas = new ArrayList<>();

    /** How many string literals are known to differ. */
    int distinctStrings;
  }

  private final Solver solver;
  private final SmtLib writer;

  /** The innermost last. */
  private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope()));

  private boolean emptied;

  AssertionStack(Solver solver, SmtLib writer) {
    this.solver = solver;
    this.writer = writer;
  }

  void begin() {
    solver.fromString(SmtLib.SORTS);
  }

  void add(List<Term> formulas) {
    scopes.getLast().formulas.addAll(formulas);
    if (!emptied) {
      solver.fromString(writer.assertions(formulas));
    }
  }

  void push() {
    Scope inner = new Scope();
    if (!emptied) {
      separateStrings();
      inner.distinctStrings = scopes.getLast().distinctStrings;
      solver.push();
    }
    scopes.addLast(inner);
  }

  void pop() {
    scopes.removeLast();
    if (!emptied) {
      solver.pop();
    }
  }

  /** Has the solver forget all but its options. */
  void empty() {
    emptied = true;
    solver.reset();
  }

  /** Brings the solver up to date. */
  void prepareCheck() {
    if (emptied) {
      List<Scope> earlier = List.copyOf(scopes);
      emptied = false;
      scopes.clear();
      scopes.add(new Scope());
      writer.declareAgain();
      begin();
      add(earlier.get(0).formulas);
      for (Scope scope : earlier.subList(1, earlier.size())) {
        push();
        add(scope.formulas);
      }
    }
    separateStrings();
  }

  private void separateStrings() {
    if (scopes.getLast().distinctStrings < writer.stringCount()) {
      scopes.getLast().distinctStrings = writer.stringCount();
      solver.fromString(writer.distinctStrings());
    }
  }
}
