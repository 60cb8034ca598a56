package induct.refute;

import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;

/** {@code UNION sets}, where the sets are not listed. */
final class Flattened extends SymSet {
  private final SymSet sets;

  private Flattened(SymSet sets) {
    this.sets = sets;
  }

  static SymSet of(Context context, SymSet sets) {
    Flattened flattened = new Flattened(sets);
    return sets instanceof Listed ? flattened.union(context) : flattened;
  }

  private SymSet union(Context context) {
    List<Guarded> parts = new ArrayList<>();
    for (Guarded member : sets.members(context)) {
      Sym part = context.under(member.guard(), () -> Kinds.set(context, member.value()));
      if (part instanceof SymSet) {
        parts.add(new Guarded(member.guard(), part));
      }
    }
    return Union.of(parts);
  }

  @Override
  Term contains(Context context, Sym value) {
    Flattened near = sets instanceof Image image ? new Flattened(image.near(context, value)) : this;
    return near.union(context).contains(context, value);
  }

  @Override
  List<Guarded> members(Context context) {
    return union(context).members(context);
  }

  @Override
  Sym draw(Context context) {
    return Kinds.set(context, sets.draw(context)).draw(context);
  }

  @Override
  double count(Context context) {
    if (sets.count(context) > FEW) {
      return sets.count(context);
    }
    return ((SymSet) context.capture(() -> union(context)).value()).count(context);
  }

  @Override
  Value describe(Decoder decoder) {
    return decoder.apply(Op.UNION, List.of(decoder.value(sets)));
  }
}
