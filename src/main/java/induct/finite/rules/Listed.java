package induct.finite.rules;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.or;

import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A finite set of guarded members. */
public final class Listed extends SymSet {
  public static final Listed EMPTY = new Listed(List.of());
  public static final Listed BOOLEAN = of(List.of(new Sym.Bool(FALSE), new Sym.Bool(TRUE)));

  private final Map<Sym, Term> guards = new LinkedHashMap<>();
  private final List<Guarded> members = new ArrayList<>();
  private final boolean groundMembers;
  private final boolean ground;
  private final int hash;

  public Listed(List<Guarded> candidates) {
    for (Guarded member : candidates) {
      if (!member.guard().isFalse()) {
        guards.merge(member.value(), member.guard(), (a, b) -> or(a, b));
      }
    }
    boolean values = true;
    boolean certain = true;
    for (Map.Entry<Sym, Term> member : guards.entrySet()) {
      members.add(new Guarded(member.getValue(), member.getKey()));
      values &= member.getKey().isGround();
      certain &= member.getValue().isTrue();
    }
    this.groundMembers = values;
    this.ground = values && certain;
    this.hash = guards.hashCode();
  }

  /** A choice among ground values becomes those values under guards. */
  public static Listed of(List<? extends Sym> values) {
    List<Guarded> members = new ArrayList<>();
    for (Sym value : values) {
      value.alternatives().forEach((member, guard) -> members.add(new Guarded(guard, member)));
    }
    return new Listed(members);
  }

  public List<Guarded> members() {
    return members;
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    return members;
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    if (groundMembers && value.isGround()) {
      return guards.getOrDefault(value, FALSE);
    }
    List<Term> ways = new ArrayList<>();
    for (Guarded member : members) {
      ways.add(and(member.guard(), Equality.of(store, value, member.value())));
    }
    return or(ways);
  }

  @Override
  public Sym draw(ConstraintStore store) {
    if (equals(BOOLEAN)) {
      return new Sym.Bool(store.flag(Unknown.Role.FLAG));
    }
    List<Term> options = store.options(members.size());
    List<Guarded> cases = new ArrayList<>();
    store.require(Terms.bool(!members.isEmpty()));
    for (int i = 0; i < options.size(); i++) {
      store.require(implies(options.get(i), members.get(i).guard()));
      cases.add(new Guarded(options.get(i), members.get(i).value()));
    }
    return Merging.merge(cases);
  }

  @Override
  public double count(ConstraintStore store) {
    return members.size();
  }

  @Override
  public boolean isListable(ConstraintStore store) {
    return true;
  }

  @Override
  public boolean isGround() {
    return ground;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Listed listed && hash == listed.hash && guards.equals(listed.guards);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
