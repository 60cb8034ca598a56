package induct.finite.rules;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.or;

import induct.logic.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A value that counts only where its guard holds: a member, an entry or an alternative. */
public record Guarded(Term guard, Sym value) {
  public static Guarded always(Sym value) {
    return new Guarded(TRUE, value);
  }

  public Guarded when(Term condition) {
    return new Guarded(and(condition, guard), value);
  }

  public static Term any(Collection<Guarded> values) {
    List<Term> guards = new ArrayList<>();
    for (Guarded value : values) {
      guards.add(value.guard);
    }
    return or(guards);
  }
}
