package induct.finite.rules;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import com.google.common.collect.Lists;
import induct.eval.Value;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A set, which can be tested, listed and drawn from without writing out more than is needed. */
public abstract non-sealed class SymSet implements Sym {
  /** The most members that any set is expanded to. */
  static final int MAX_MEMBERS = 5_000;

  /** The most members that a set is expanded to when it could also stay a description. */
  public static final int FEW = 256;

  public abstract Term contains(ConstraintStore store, Sym value);

  /** The possible members, perhaps with repetitions. Of an infinite set, those in a window. */
  public abstract List<Guarded> members(ConstraintStore store);

  /** Any member, in terms of new unknowns; that it is one becomes a requirement. */
  public abstract Sym draw(ConstraintStore store);

  /** About how many members it may have; infinity for a set that may be infinite. */
  public abstract double count(ConstraintStore store);

  /** Whether {@link #members} is cheap and puts no bound on the state. */
  public boolean isListable(ConstraintStore store) {
    return false;
  }

  /** The operator and operands that the set was made from, for writing out an infinite one. */
  Value describe(Decoder decoder) {
    throw new Obstacle("an infinite set in a state or a constant");
  }

  final boolean mayBeInfinite(ConstraintStore store) {
    return Double.isInfinite(count(store));
  }

  /** A set that reaches the far end of its window is taken to go on for ever. */
  public final Term isInfinite(ConstraintStore store) {
    List<Guarded> window = mayBeInfinite(store) ? members(store) : List.of();
    return window.isEmpty() ? FALSE : window.get(window.size() - 1).guard();
  }

  public final Term isSubsetOf(ConstraintStore store, SymSet other) {
    List<Term> parts = new ArrayList<>();
    for (Guarded member : members(store)) {
      Term inside = store.testUnder(member.guard(), () -> other.contains(store, member.value()));
      Term part = implies(member.guard(), inside);
      if (part.isFalse()) {
        return FALSE;
      }
      parts.add(part);
    }
    return and(parts);
  }

  /** The members, with guards under which no two are equal. */
  final List<Guarded> distinctMembers(ConstraintStore store) {
    List<Guarded> members = new Listed(members(store)).members(store);
    if (members.stream().allMatch(member -> member.value().isGround())) {
      return members;
    }
    List<Guarded> distinct = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Guarded member = members.get(i);
      Listed earlier = new Listed(members.subList(0, i));
      distinct.add(member.when(not(earlier.contains(store, member.value()))));
    }
    return distinct;
  }

  /** Any finite subset, in terms of new unknowns. */
  public final Listed drawSubset(ConstraintStore store) {
    List<Guarded> subset = new ArrayList<>();
    int size = store.size();
    if (count(store) <= (this instanceof Listed ? FEW : Math.max(32, 2 * size * size))) {
      for (Guarded member : members(store)) {
        subset.add(member.when(store.flag(Unknown.Role.PRESENCE)));
      }
      return new Listed(subset);
    }
    Term previous = TRUE;
    for (int i = 0; i < store.slots(); i++) {
      Term present = store.flag(Unknown.Role.PRESENCE);
      store.constrain(implies(present, previous));
      subset.add(new Guarded(present, store.under(present, () -> draw(store))));
      previous = present;
    }
    return new Listed(subset);
  }

  /** Every way to take one from each list, guarded by all that it takes. */
  static List<Guarded> combinations(
      ConstraintStore store, List<List<Guarded>> lists, Function<List<Sym>, Sym> build) {
    if (lists.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_MEMBERS) {
      throw new Obstacle("a set with too many members to list");
    }
    List<Guarded> combinations = new ArrayList<>();
    for (List<Guarded> taken : Lists.cartesianProduct(lists)) {
      store.step();
      Term guard = and(taken.stream().map(Guarded::guard).toList());
      List<Sym> values = taken.stream().map(Guarded::value).toList();
      combinations.add(new Guarded(guard, store.under(guard, () -> build.apply(values))));
    }
    return combinations;
  }
}
