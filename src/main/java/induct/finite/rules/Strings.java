package induct.finite.rules;

import static induct.logic.Terms.or;

import induct.eval.Value;
import induct.eval.Values;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** {@code STRING}. Its window holds the strings that the spec mentions and a few others. */
public final class Strings extends SymSet {
  private final Listed window;

  public Strings(Collection<String> mentioned, int size) {
    Set<String> texts = new LinkedHashSet<>(mentioned);
    for (int i = 1; texts.size() <= mentioned.size() + size; i++) {
      texts.add("s" + i);
    }
    this.window = Listed.of(texts.stream().map(Sym::string).toList());
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    List<Term> ways = new ArrayList<>();
    value
        .alternatives()
        .forEach(
            (alternative, guard) -> {
              if (alternative instanceof Sym.Atom atom && atom.value() instanceof Value.Str) {
                ways.add(guard);
              }
            });
    return or(ways);
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    return window.members();
  }

  @Override
  public Sym draw(ConstraintStore store) {
    return window.draw(store);
  }

  @Override
  public double count(ConstraintStore store) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  Value describe(Decoder decoder) {
    return Values.STRING;
  }
}
