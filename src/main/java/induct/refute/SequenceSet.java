package induct.refute;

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
final class SequenceSet extends SymSet {
  private static final int WINDOW_LENGTH = 2;

  private final SymSet items;

  SequenceSet(SymSet items) {
    this.items = items;
  }

  @Override
  Term contains(Context context, Sym value) {
    return Kinds.test(
        context,
        value,
        Mapping.class,
        mapping -> {
          List<Term> parts = new ArrayList<>(List.of(Sequences.isSequence(context, mapping)));
          for (Guarded entry : mapping.entries().values()) {
            parts.add(
                implies(
                    entry.guard(),
                    context.testUnder(
                        entry.guard(), () -> items.contains(context, entry.value()))));
          }
          return and(parts);
        });
  }

  @Override
  List<Guarded> members(Context context) {
    List<Guarded> options = items.members(context);
    List<Guarded> members = new ArrayList<>();
    for (int length = 0; length <= WINDOW_LENGTH; length++) {
      members.addAll(combinations(context, Collections.nCopies(length, options), Mapping::tuple));
    }
    return members;
  }

  @Override
  Sym draw(Context context) {
    List<Guarded> drawn = new ArrayList<>();
    Term previous = TRUE;
    for (int i = 0; i < context.size(); i++) {
      Term present = context.flag(Unknown.Role.PRESENCE);
      context.constrain(implies(present, previous));
      drawn.add(new Guarded(present, context.under(present, () -> items.draw(context))));
      previous = present;
    }
    return Mapping.sequence(drawn);
  }

  @Override
  double count(Context context) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  Value describe(Decoder decoder) {
    return decoder.apply(Op.SEQ, List.of(decoder.value(items)));
  }
}
