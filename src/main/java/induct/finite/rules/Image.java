package induct.finite.rules;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.eval.Value;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** {@code {e : x \in S, y \in T}}. */
public final class Image extends SymSet {
  private final List<SymSet> sources;
  private final Function<List<Sym>, Sym> body;
  private final Function<Decoder, Value> description;

  private Image(
      List<SymSet> sources, Function<List<Sym>, Sym> body, Function<Decoder, Value> description) {
    this.sources = sources;
    this.body = body;
    this.description = description;
  }

  public static SymSet of(
      ConstraintStore store,
      List<SymSet> sources,
      Function<List<Sym>, Sym> body,
      Function<Decoder, Value> description) {
    Image image = new Image(sources, body, description);
    boolean eager =
        image.count(store) <= FEW
            && sources.stream()
                .allMatch(set -> !(set instanceof Powerset) && set.isListable(store));
    return eager ? new Listed(image.members(store)) : image;
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    return near(store, value).contains(store, value);
  }

  /** The members that may be or hold the value. Of a huge source, its parts are the likely ones. */
  Listed near(ConstraintStore store, Sym value) {
    List<List<Guarded>> candidates = new ArrayList<>();
    for (SymSet source : sources) {
      List<Guarded> arguments = new ArrayList<>();
      if (source.count(store) <= MAX_MEMBERS
          || source instanceof Integers
          || source instanceof Filtered) {
        arguments.addAll(source.members(store));
      }
      if (source.count(store) > MAX_MEMBERS) {
        for (Sym part : parts(value, new LinkedHashSet<>())) {
          arguments.add(new Guarded(source.contains(store, part), part));
        }
      }
      candidates.add(new Listed(arguments).members());
    }
    return new Listed(combinations(store, candidates, body));
  }

  @CanIgnoreReturnValue
  private static Set<Sym> parts(Sym value, Set<Sym> into) {
    into.add(value);
    for (Sym alternative : value.alternatives().keySet()) {
      if (alternative instanceof Mapping mapping) {
        into.add(mapping.domain());
        mapping.entries().values().forEach(entry -> parts(entry.value(), into));
      } else if (alternative instanceof Listed set) {
        set.members().forEach(member -> parts(member.value(), into));
      }
    }
    return into;
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    return combinations(store, sources.stream().map(set -> set.members(store)).toList(), body);
  }

  @Override
  public Sym draw(ConstraintStore store) {
    return body.apply(sources.stream().map(set -> set.draw(store)).toList());
  }

  @Override
  public double count(ConstraintStore store) {
    return sources.stream()
        .mapToDouble(set -> Math.max(1, set.count(store)))
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  Value describe(Decoder decoder) {
    return description.apply(decoder);
  }
}
