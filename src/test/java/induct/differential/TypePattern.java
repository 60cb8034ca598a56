package induct.differential;

import induct.differential.Type.Simple;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A type as {@code forms.txt} writes it, such as {@code Fn(X,Int)}. */
record TypePattern(String name, List<TypePattern> arguments) {
  private static final Map<String, Type> SIMPLE =
      Map.of(
          "Int", Simple.INT,
          "Bool", Simple.BOOL,
          "Str", Simple.STR,
          "Atom", Simple.ATOM,
          "None", Simple.INT_OR_NONE,
          "Nil", Simple.INT_OR_NIL,
          "Message", Simple.MESSAGE);

  private static final Map<String, Integer> ARITY =
      Map.of("Set", 1, "Seq", 1, "Bag", 1, "Fn", 2, "Pair", 2, "Rec", 2, "Mixed", 2);

  static TypePattern parse(String text) {
    return parse(new StringTokenizer(text, "(,)"));
  }

  private static TypePattern parse(StringTokenizer names) {
    String name = names.nextToken();
    return new TypePattern(
        name, Stream.generate(() -> parse(names)).limit(ARITY.getOrDefault(name, 0)).toList());
  }

  /** Binds X and Y so that this is the type, if that can be done. */
  boolean match(Type type, Map<String, Type> bound) {
    if (SIMPLE.containsKey(name)) {
      return SIMPLE.get(name).equals(type);
    } else if (arguments.isEmpty()) {
      return bound.computeIfAbsent(name, unused -> type).equals(type);
    }
    List<Type> inner = type.arguments();
    return inner.size() == arguments.size()
        && construct(inner).equals(type)
        && IntStream.range(0, inner.size())
            .allMatch(i -> arguments.get(i).match(inner.get(i), bound));
  }

  Type instantiate(Function<String, Type> variables) {
    if (arguments.isEmpty()) {
      return SIMPLE.containsKey(name) ? SIMPLE.get(name) : variables.apply(name);
    }
    return construct(arguments.stream().map(argument -> argument.instantiate(variables)).toList());
  }

  private Type construct(List<Type> inner) {
    return switch (name) {
      case "Set" -> new Type.SetOf(inner.get(0));
      case "Seq" -> new Type.SeqOf(inner.get(0));
      case "Bag" -> new Type.Bag(inner.get(0));
      case "Fn" -> new Type.Fn(inner.get(0), inner.get(1));
      case "Pair" -> new Type.Pair(inner.get(0), inner.get(1));
      case "Mixed" -> new Type.Mixed(inner.get(0), inner.get(1));
      default -> new Type.Rec(inner.get(0), inner.get(1));
    };
  }
}
