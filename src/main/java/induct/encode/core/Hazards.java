package induct.encode.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.logic.Quantifiers;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Collects the places where the path condition does not show that a partial operator is defined.
 */
public final class Hazards {
  private record Entry(Span span, String problem, List<Term> conditions) {}

  private final PathCondition path;
  private final List<Entry> entries = new ArrayList<>();

  public Hazards(PathCondition path) {
    this.path = path;
  }

  /**
   * The condition of being defined, or TRUE if the path condition implies it. The place is noted if
   * it may fail.
   */
  public Term require(Term defined, Span span, String problem) {
    return note(path.establish(defined), span, problem);
  }

  /**
   * The same for a condition that leaves no trace in the formula, and so can be looked at later.
   */
  public void expect(Term defined, Span span, String problem) {
    note(path.settle(defined), span, problem);
  }

  /** Returns the condition, and notes the place unless the condition is TRUE. */
  @CanIgnoreReturnValue
  public Term note(Term settled, Span span, String problem) {
    if (!settled.isTrue() && span.line() > 0 && !path.isSuspended()) {
      List<Term> conditions = path.guards();
      conditions.add(Terms.not(settled));
      entries.add(new Entry(span, problem, conditions));
    }
    return settled;
  }

  /** Runs work on expressions that are encoded in their own place too, and notes nothing. */
  public <T> T ignoring(Supplier<T> work) {
    int before = entries.size();
    T result = work.get();
    entries.subList(before, entries.size()).clear();
    return result;
  }

  /** Returns and forgets what has been noted. */
  public List<Hazard> drain() {
    List<Hazard> hazards = new ArrayList<>();
    for (Entry entry : entries) {
      Term reached = Terms.and(entry.conditions());
      hazards.add(
          new Hazard(entry.span(), entry.problem(), Quantifiers.exists(reached.free(), reached)));
    }
    entries.clear();
    return hazards;
  }

  public void clear() {
    entries.clear();
  }
}
