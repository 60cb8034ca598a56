package induct.encode;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.logic.Quantifiers;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;

/** Collects the places where the facts do not show that a partial operator is defined. */
final class Hazards {
  private record Entry(Span span, String problem, List<Term> conditions) {}

  private final Facts facts;
  private final List<Entry> entries = new ArrayList<>();

  Hazards(Facts facts) {
    this.facts = facts;
  }

  /** The condition of being defined, settled by the facts where they can; noted if it may fail. */
  Term require(Term defined, Span span, String problem) {
    return note(facts.establish(defined), span, problem);
  }

  /**
   * The same for a condition that leaves no trace in the formula, and so can be looked at later.
   */
  void expect(Term defined, Span span, String problem) {
    note(facts.settle(defined), span, problem);
  }

  /** Returns the condition, and notes the place unless the condition is TRUE. */
  @CanIgnoreReturnValue
  Term note(Term settled, Span span, String problem) {
    if (!settled.isTrue() && span.line() > 0 && !facts.areSuspended()) {
      List<Term> conditions = facts.path();
      conditions.add(Terms.not(settled));
      entries.add(new Entry(span, problem, conditions));
    }
    return settled;
  }

  /** Returns and forgets what has been noted. */
  List<Hazard> drain() {
    List<Hazard> hazards = new ArrayList<>();
    for (Entry entry : entries) {
      Term reached = Terms.and(entry.conditions());
      hazards.add(
          new Hazard(entry.span(), entry.problem(), Quantifiers.exists(reached.free(), reached)));
    }
    entries.clear();
    return hazards;
  }

  void clear() {
    entries.clear();
  }
}
