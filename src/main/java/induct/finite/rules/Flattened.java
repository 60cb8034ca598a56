package induct.finite.rules;

import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;

/** {@code UNION sets}, where the sets are not listed. */
public final class Flattened extends SymSet {
  private final SymSet sets;

  private Flattened(SymSet sets) {
    this.sets = sets;
  }

  public static SymSet of(ConstraintStore store, SymSet sets) {
    Flattened flattened = new Flattened(sets);
    return sets instanceof Listed ? flattened.union(store) : flattened;
  }

  private SymSet union(ConstraintStore store) {
    List<Guarded> parts = new ArrayList<>();
    for (Guarded member : sets.members(store)) {
      Sym part = store.under(member.guard(), () -> Kinds.set(store, member.value()));
      if (part instanceof SymSet) {
        parts.add(new Guarded(member.guard(), part));
      }
    }
    return Union.of(parts);
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    Flattened near = sets instanceof Image image ? new Flattened(image.near(store, value)) : this;
    return near.union(store).contains(store, value);
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    return union(store).members(store);
  }

  @Override
  public Sym draw(ConstraintStore store) {
    return Kinds.set(store, sets.draw(store)).draw(store);
  }

  @Override
  public double count(ConstraintStore store) {
    if (sets.count(store) > FEW) {
      return sets.count(store);
    }
    return ((SymSet) store.capture(() -> union(store)).value()).count(store);
  }

  @Override
  Value describe(Decoder decoder) {
    return decoder.apply(Op.UNION, List.of(decoder.value(sets)));
  }
}
