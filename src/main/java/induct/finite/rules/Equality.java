package induct.finite.rules;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.or;

import com.google.common.collect.Sets;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** When two symbolic values are equal. Values of different kinds never are. */
public final class Equality {
  private static final Guarded ABSENT = new Guarded(FALSE, Sym.Mixed.NOTHING);

  /** Sets the remembered comparisons apart from other remembered results. */
  private static final Sym TAG = Sym.string("=");

  private Equality() {}

  public static Term of(ConstraintStore store, Sym left, Sym right) {
    store.step();
    if (left.equals(right)) {
      return TRUE;
    } else if (left.isGround() && right.isGround()) {
      return FALSE;
    } else if (left instanceof Sym.Mixed) {
      return ofMixed(store, left, right);
    } else if (right instanceof Sym.Mixed) {
      return ofMixed(store, right, left);
    } else if (left instanceof Sym.Bool a && right instanceof Sym.Bool b) {
      return Terms.equal(a.term(), b.term());
    } else if (left instanceof Sym.Num a && right instanceof Sym.Num b) {
      return Terms.equal(a.term(), b.term());
    } else if (left instanceof SymSet a && right instanceof SymSet b) {
      Term within = a.isSubsetOf(store, b);
      return within.isFalse() ? FALSE : and(within, b.isSubsetOf(store, a));
    } else if (left instanceof Mapping a && right instanceof Mapping b) {
      return remembered(store, a, b);
    }
    return FALSE;
  }

  private static Term ofMixed(ConstraintStore store, Sym mixed, Sym other) {
    if (other instanceof Sym.Atom) {
      return mixed.alternatives().getOrDefault(other, FALSE);
    }
    List<Term> ways = new ArrayList<>();
    mixed
        .alternatives()
        .forEach(
            (value, guard) -> {
              Term same =
                  value instanceof Sym.Atom
                      ? other.alternatives().getOrDefault(value, FALSE)
                      : of(store, value, other);
              ways.add(and(guard, same));
            });
    return or(ways);
  }

  /** Messages are compared with each other again and again, so the answers are remembered. */
  private static Term remembered(ConstraintStore store, Mapping left, Mapping right) {
    List<Sym> pair =
        left.hashCode() <= right.hashCode() ? List.of(left, right) : List.of(right, left);
    ConstraintStore.Memo memo =
        new ConstraintStore.Memo(Optional.empty(), List.of(TAG, pair.get(0), pair.get(1)));
    return ((Sym.Bool) store.remember(memo, () -> new Sym.Bool(ofMappings(store, left, right))))
        .term();
  }

  /** Each key is in both or in neither, and has the same value. */
  private static Term keyByKey(ConstraintStore store, Mapping left, Mapping right) {
    List<Term> parts = new ArrayList<>();
    for (Sym key : Sets.union(left.entries().keySet(), right.entries().keySet())) {
      Guarded one = left.entries().getOrDefault(key, ABSENT);
      Guarded other = right.entries().getOrDefault(key, ABSENT);
      Term both = and(one.guard(), other.guard());
      Term part =
          and(
              Terms.equal(one.guard(), other.guard()),
              both.isFalse() ? TRUE : implies(one.guard(), of(store, one.value(), other.value())));
      if (part.isFalse()) {
        return FALSE;
      }
      parts.add(part);
    }
    return and(parts);
  }

  private static Term ofMappings(ConstraintStore store, Mapping left, Mapping right) {
    if (left.hasGroundKeys()
        && right.hasGroundKeys()
        && left.rest().isEmpty()
        && right.rest().isEmpty()) {
      return keyByKey(store, left, right);
    }
    Term extended = isExtendedBy(store, left, right);
    if (extended.isFalse()) {
      return FALSE;
    }
    List<Term> parts = new ArrayList<>(List.of(extended, of(store, right.domain(), left.domain())));
    if (left.rest().isPresent()) {
      parts.add(isExtendedBy(store, right, left));
      Sym otherwise = left.rest().get().value();
      right.rest().ifPresent(rest -> parts.add(of(store, otherwise, rest.value())));
    }
    return and(parts);
  }

  private static Term isExtendedBy(ConstraintStore store, Mapping small, Mapping large) {
    List<Term> parts = new ArrayList<>();
    for (Map.Entry<Sym, Guarded> entry : small.entries().entrySet()) {
      Guarded other = large.at(store, entry.getKey());
      Term same = and(other.guard(), of(store, entry.getValue().value(), other.value()));
      Term part = implies(entry.getValue().guard(), same);
      if (part.isFalse()) {
        return FALSE;
      }
      parts.add(part);
    }
    return and(parts);
  }
}
