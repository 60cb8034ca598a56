package induct.refute;

import static induct.logic.Terms.and;

import induct.eval.Value;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The members of a set that pass a test. */
final class Filtered extends SymSet {
  private final SymSet base;
  private final Function<Sym, Term> test;
  private final Function<Decoder, Value> description;

  private Filtered(SymSet base, Function<Sym, Term> test, Function<Decoder, Value> description) {
    this.base = base;
    this.test = test;
    this.description = description;
  }

  static SymSet of(
      Context context,
      SymSet base,
      Function<Sym, Term> test,
      Function<Decoder, Value> description) {
    Filtered filtered = new Filtered(base, test, description);
    return base.isListable(context) ? new Listed(filtered.members(context)) : filtered;
  }

  @Override
  Term contains(Context context, Sym value) {
    Term inside = base.contains(context, value);
    return and(inside, context.testUnder(inside, () -> test.apply(value)));
  }

  @Override
  List<Guarded> members(Context context) {
    List<Guarded> members = new ArrayList<>();
    for (Guarded member : base.members(context)) {
      members.add(member.when(context.testUnder(member.guard(), () -> test.apply(member.value()))));
    }
    return members;
  }

  @Override
  Sym draw(Context context) {
    Sym value = base.draw(context);
    context.require(test.apply(value));
    return value;
  }

  @Override
  double count(Context context) {
    return base.count(context);
  }

  @Override
  Value describe(Decoder decoder) {
    return description.apply(decoder);
  }
}
