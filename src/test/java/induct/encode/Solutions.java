package induct.encode;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import induct.testing.Element;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The recursive definitions of {@code schemas.txt}, solved by hand. */
final class Solutions {
  private Solutions() {}

  static boolean exists(String name) {
    return !Set.of("circular", "upward", "bottomless").contains(name);
  }

  /** The result where there is one. The variables that it reads come before its argument. */
  static Optional<Element> at(String name, List<Element> arguments) {
    Element argument = Iterables.getLast(arguments);
    boolean isEmpty =
        argument.equals(new Element.Members(Set.of()))
            || argument.equals(Element.sequence(List.of()));
    if (name.startsWith("Same")) {
      return Optional.of(Element.of(0)).filter(unused -> isEmpty);
    } else if (name.endsWith("est")) {
      return extreme(name, arguments.get(arguments.size() - 2), argument);
    } else if (argument instanceof Element.Int number) {
      return ofNumber(name, number.value(), arguments.get(0));
    } else if (argument instanceof Element.Members set) {
      return Optional.of(set)
          .filter(unused -> name.equals("Depth"))
          .map(unused -> Element.of(set.members().size()));
    }
    return Optional.of(argument)
        .filter(sequence -> name.equals("Backwards") && SmallValues.isSequence(sequence))
        .map(sequence -> Element.sequence(Lists.reverse(SmallValues.items(sequence))));
  }

  /** The highest or the lowest of the numbers from 1 to the count, and the best one so far. */
  private static Optional<Element> extreme(String name, Element count, Element best) {
    if (!(count instanceof Element.Int) || count.number() <= 0) {
      return Optional.of(best).filter(unused -> count instanceof Element.Int);
    }
    return Optional.of(best)
        .filter(Element.Int.class::isInstance)
        .map(
            start ->
                Element.of(
                    name.equals("Highest")
                        ? Math.max(count.number(), start.number())
                        : Math.min(1, start.number())));
  }

  private static Optional<Element> ofNumber(String name, long n, Element x) {
    return switch (name) {
      case "triangle" -> Optional.of(Element.of(n * (n + 1) / 2)).filter(unused -> n >= 0);
      case "Countdown" -> Optional.of(Element.of(-Math.max(n, 0)));
      case "Parity" -> Optional.of(Element.of(n % 2)).filter(unused -> n >= 0);
      case "Liar" -> Optional.of(Element.of(0)).filter(unused -> n <= 0);
      case "Spoilt" -> Optional.of(n <= 0 ? Element.of(0) : Element.sequence(List.of()));
      case "exceeds" -> Optional.of(Element.of(x.number() > n)).filter(unused -> n >= 0);
      default -> Optional.empty();
    };
  }
}
