package induct.refute;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.eval.Value;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** {@code {e : x \in S, y \in T}}. */
final class Image extends SymSet {
  private final List<SymSet> sources;
  private final Function<List<Sym>, Sym> body;
  private final Function<Decoder, Value> description;

  private Image(
      List<SymSet> sources, Function<List<Sym>, Sym> body, Function<Decoder, Value> description) {
    this.sources = sources;
    this.body = body;
    this.description = description;
  }

  static SymSet of(
      Context context,
      List<SymSet> sources,
      Function<List<Sym>, Sym> body,
      Function<Decoder, Value> description) {
    Image image = new Image(sources, body, description);
    boolean eager =
        image.count(context) <= FEW
            && sources.stream()
                .allMatch(set -> !(set instanceof Powerset) && set.isListable(context));
    return eager ? new Listed(image.members(context)) : image;
  }

  @Override
  Term contains(Context context, Sym value) {
    return near(context, value).contains(context, value);
  }

  /** The members that may be or hold the value. Of a huge source, its parts are the likely ones. */
  Listed near(Context context, Sym value) {
    List<List<Guarded>> candidates = new ArrayList<>();
    for (SymSet source : sources) {
      List<Guarded> arguments = new ArrayList<>();
      if (source.count(context) <= MAX_MEMBERS
          || source instanceof Integers
          || source instanceof Filtered) {
        arguments.addAll(source.members(context));
      }
      if (source.count(context) > MAX_MEMBERS) {
        for (Sym part : parts(value, new LinkedHashSet<>())) {
          arguments.add(new Guarded(source.contains(context, part), part));
        }
      }
      candidates.add(new Listed(arguments).members());
    }
    return new Listed(combinations(context, candidates, body));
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
  List<Guarded> members(Context context) {
    return combinations(context, sources.stream().map(set -> set.members(context)).toList(), body);
  }

  @Override
  Sym draw(Context context) {
    return body.apply(sources.stream().map(set -> set.draw(context)).toList());
  }

  @Override
  double count(Context context) {
    return sources.stream()
        .mapToDouble(set -> Math.max(1, set.count(context)))
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  Value describe(Decoder decoder) {
    return description.apply(decoder);
  }
}
