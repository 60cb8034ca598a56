package induct.refute;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.or;

import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** When two symbolic values are equal. Values of different kinds never are. */
final class Equality {
  private Equality() {}

  static Term of(Context context, Sym left, Sym right) {
    context.step();
    if (left.equals(right)) {
      return TRUE;
    } else if (left.isGround() && right.isGround()) {
      return FALSE;
    } else if (left instanceof Sym.Mixed) {
      return ofMixed(context, left, right);
    } else if (right instanceof Sym.Mixed) {
      return ofMixed(context, right, left);
    } else if (left instanceof Sym.Bool a && right instanceof Sym.Bool b) {
      return Terms.equal(a.term(), b.term());
    } else if (left instanceof Sym.Num a && right instanceof Sym.Num b) {
      return Terms.equal(a.term(), b.term());
    } else if (left instanceof SymSet a && right instanceof SymSet b) {
      Term within = a.isSubsetOf(context, b);
      return within.isFalse() ? FALSE : and(within, b.isSubsetOf(context, a));
    } else if (left instanceof Mapping a && right instanceof Mapping b) {
      return ofMappings(context, a, b);
    }
    return FALSE;
  }

  private static Term ofMixed(Context context, Sym mixed, Sym other) {
    if (other instanceof Sym.Atom) {
      return mixed.alternatives().getOrDefault(other, FALSE);
    }
    List<Term> ways = new ArrayList<>();
    mixed.alternatives().forEach((value, guard) -> ways.add(and(guard, of(context, value, other))));
    return or(ways);
  }

  private static Term ofMappings(Context context, Mapping left, Mapping right) {
    Term extended = isExtendedBy(context, left, right);
    if (extended.isFalse()) {
      return FALSE;
    }
    List<Term> parts =
        new ArrayList<>(List.of(extended, of(context, right.domain(), left.domain())));
    if (left.rest().isPresent()) {
      parts.add(isExtendedBy(context, right, left));
      Sym otherwise = left.rest().get().value();
      right.rest().ifPresent(rest -> parts.add(of(context, otherwise, rest.value())));
    }
    return and(parts);
  }

  private static Term isExtendedBy(Context context, Mapping small, Mapping large) {
    List<Term> parts = new ArrayList<>();
    for (Map.Entry<Sym, Guarded> entry : small.entries().entrySet()) {
      Guarded other = large.at(context, entry.getKey());
      Term same = and(other.guard(), of(context, entry.getValue().value(), other.value()));
      Term part = implies(entry.getValue().guard(), same);
      if (part.isFalse()) {
        return FALSE;
      }
      parts.add(part);
    }
    return and(parts);
  }
}
