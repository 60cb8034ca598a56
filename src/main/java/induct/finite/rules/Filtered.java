package induct.finite.rules;

import static induct.logic.Terms.and;

import induct.eval.Value;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The members of a set that pass a test. */
public final class Filtered extends SymSet {
  private final SymSet base;
  private final Function<Sym, Term> test;
  private final Function<Decoder, Value> description;

  private Filtered(SymSet base, Function<Sym, Term> test, Function<Decoder, Value> description) {
    this.base = base;
    this.test = test;
    this.description = description;
  }

  public static SymSet of(
      ConstraintStore store,
      SymSet base,
      Function<Sym, Term> test,
      Function<Decoder, Value> description) {
    Filtered filtered = new Filtered(base, test, description);
    return base.isListable(store) ? new Listed(filtered.members(store)) : filtered;
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    Term inside = base.contains(store, value);
    return and(inside, store.testUnder(inside, () -> test.apply(value)));
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    List<Guarded> members = new ArrayList<>();
    for (Guarded member : base.members(store)) {
      members.add(member.when(store.testUnder(member.guard(), () -> test.apply(member.value()))));
    }
    return members;
  }

  @Override
  public Sym draw(ConstraintStore store) {
    Sym value = base.draw(store);
    store.require(test.apply(value));
    return value;
  }

  @Override
  public double count(ConstraintStore store) {
    return base.count(store);
  }

  @Override
  Value describe(Decoder decoder) {
    return description.apply(decoder);
  }
}
