package induct.types;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A set of values, as a union of alternatives. The empty union says that no value is known yet.
 * {@link #join} keeps one alternative of each kind, so that a type stays as short as a person's.
 */
public record Type(List<Alternative> alternatives) {
  static final Type NONE = new Type(List.of());
  static final Type ANY = of(Plain.ANY);
  static final Type BOOLEAN = of(Plain.BOOLEAN);
  static final Type NAT = of(Plain.NAT);

  /** Types that nest deeper than this are taken to grow for ever. */
  private static final int MAX_DEPTH = 8;

  /** One kind of value. */
  public sealed interface Alternative {}

  /** The sets that need no description. Each set of numbers includes those before it. */
  public enum Plain implements Alternative {
    NAT,
    /** The result of a subtraction, which a guard usually keeps natural. */
    PROBABLY_NAT,
    INT,
    BOOLEAN,
    STRING,
    ANY;

    public boolean isNumbers() {
      return compareTo(INT) <= 0;
    }
  }

  /** The value of a constant expression, such as a label or {@code None}. */
  public record Literal(Closed value) implements Alternative {}

  /** The members of a constant set. */
  public record Member(Closed set) implements Alternative {}

  /** {@code SUBSET members}. */
  public record Subset(Type members) implements Alternative {}

  /** {@code Seq(items)}. */
  public record Sequence(Type items) implements Alternative {}

  /** {@code [domain -> values]}, for a constant domain. */
  public record Total(Closed domain, Type values) implements Alternative {}

  /** The functions from any part of the keys. */
  public record Partial(Type keys, Type values) implements Alternative {}

  /** Tuples of one length. */
  public record Tuple(List<Type> items) implements Alternative {}

  /** Records with the same fields. */
  public record Fields(Map<String, Type> fields) implements Alternative {}

  /** A closed constant expression, compared by its meaning. */
  public record Closed(Expr expr, String fingerprint) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Closed constant && fingerprint.equals(constant.fingerprint);
    }

    @Override
    public int hashCode() {
      return fingerprint.hashCode();
    }
  }

  public static Type of(Alternative alternative) {
    return new Type(List.of(alternative));
  }

  static Type join(Stream<Type> types) {
    return types.reduce(NONE, Type::join);
  }

  public <T extends Alternative> Stream<T> all(Class<T> kind) {
    return alternatives.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** The union of what becomes of each alternative. */
  Type flatMap(Function<Alternative, Type> rule) {
    return join(alternatives.stream().map(each -> each == Plain.ANY ? ANY : rule.apply(each)));
  }

  Type filter(Predicate<Alternative> wanted) {
    return new Type(alternatives.stream().filter(wanted).toList());
  }

  /** Whether the text of the two shows that this holds all of the other. */
  public boolean includes(Alternative other) {
    return join(of(other)).equals(this);
  }

  Type join(Type other) {
    if (alternatives.isEmpty() || equals(other)) {
      return other;
    }
    List<Alternative> all = new ArrayList<>(alternatives);
    other.alternatives.forEach(each -> add(all, each));
    return new Type(List.copyOf(all));
  }

  /** What a merge gives may merge with a further alternative, so it is added anew. */
  private static void add(List<Alternative> all, Alternative added) {
    for (int i = 0; i < all.size(); i++) {
      Optional<Alternative> merged = Merging.of(all.get(i), added);
      if (merged.isPresent()) {
        if (!merged.get().equals(all.get(i))) {
          List<Alternative> later = List.copyOf(all.subList(i + 1, all.size()));
          all.subList(i, all.size()).clear();
          add(all, merged.get());
          later.forEach(each -> add(all, each));
        }
        return;
      }
    }
    all.add(added);
  }

  /** The same type with the rule applied to each type directly inside it. */
  Type mapParts(UnaryOperator<Type> rule) {
    return flatMap(each -> of(mapParts(each, rule)));
  }

  static Alternative mapParts(Alternative whole, UnaryOperator<Type> rule) {
    if (whole instanceof Subset set) {
      return new Subset(rule.apply(set.members()));
    } else if (whole instanceof Sequence sequence) {
      return new Sequence(rule.apply(sequence.items()));
    } else if (whole instanceof Total total) {
      return new Total(total.domain(), rule.apply(total.values()));
    } else if (whole instanceof Partial partial) {
      return new Partial(rule.apply(partial.keys()), rule.apply(partial.values()));
    } else if (whole instanceof Tuple tuple) {
      return new Tuple(tuple.items().stream().map(rule).toList());
    } else if (whole instanceof Fields record) {
      return new Fields(ImmutableMap.copyOf(Maps.transformValues(record.fields(), rule::apply)));
    }
    return whole;
  }

  Type bounded() {
    return bounded(MAX_DEPTH);
  }

  private Type bounded(int depth) {
    return depth == 0 ? ANY : mapParts(part -> part.bounded(depth - 1));
  }

  /** Whether it gives the whole structure of its values, down to the scalars. */
  public boolean isWhole() {
    List<Type> parts = new ArrayList<>();
    for (Alternative each : alternatives) {
      Alternative unused =
          mapParts(
              each,
              part -> {
                parts.add(part);
                return part;
              });
    }
    return !alternatives.contains(Plain.ANY) && parts.stream().allMatch(Type::isWhole);
  }
}
