package induct.refute;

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
final class Strings extends SymSet {
  private final Listed window;

  Strings(Collection<String> mentioned, int size) {
    Set<String> texts = new LinkedHashSet<>(mentioned);
    for (int i = 1; texts.size() <= mentioned.size() + size; i++) {
      texts.add("s" + i);
    }
    this.window = Listed.of(texts.stream().map(Sym::string).toList());
  }

  @Override
  Term contains(Context context, Sym value) {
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
  List<Guarded> members(Context context) {
    return window.members();
  }

  @Override
  Sym draw(Context context) {
    return window.draw(context);
  }

  @Override
  double count(Context context) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  Value describe(Decoder decoder) {
    return Values.STRING;
  }
}
