package induct.finite.rules;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;

import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** {@code Seq(items)}. */
public final class SequenceSet extends SymSet {
  private static final int WINDOW_LENGTH = 2;

  private final SymSet items;

  public SequenceSet(SymSet items) {
    this.items = items;
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    return Kinds.test(
        store,
        value,
        Mapping.class,
        mapping -> {
          List<Term> parts = new ArrayList<>(List.of(Sequences.isSequence(store, mapping)));
          for (Guarded entry : mapping.entries().values()) {
            parts.add(
                implies(
                    entry.guard(),
                    store.testUnder(entry.guard(), () -> items.contains(store, entry.value()))));
          }
          return and(parts);
        });
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    List<Guarded> options = items.members(store);
    List<Guarded> members = new ArrayList<>();
    for (int length = 0; length <= WINDOW_LENGTH; length++) {
      members.addAll(combinations(store, Collections.nCopies(length, options), Mapping::tuple));
    }
    return members;
  }

  @Override
  public Sym draw(ConstraintStore store) {
    List<Guarded> drawn = new ArrayList<>();
    Term previous = TRUE;
    for (int i = 0; i < store.size(); i++) {
      Term present = store.flag(Unknown.Role.PRESENCE);
      store.constrain(implies(present, previous));
      drawn.add(new Guarded(present, store.under(present, () -> items.draw(store))));
      previous = present;
    }
    return Mapping.sequence(drawn);
  }

  @Override
  public double count(ConstraintStore store) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  Value describe(Decoder decoder) {
    return decoder.apply(Op.SEQ, List.of(decoder.value(items)));
  }
}
