package induct.encode;

import induct.logic.Term;
import induct.logic.Term.Operator;
import java.util.Optional;

/** Names the constructs of TLA+ that solvers find hard, from the terms that they leave behind. */
public final class Constructs {
  private Constructs() {}

  public static Optional<String> behind(Term term) {
    if (term.is(Operator.TIMES) && !(term.operand(0) instanceof Term.Numeral)) {
      return Optional.of("nonlinear arithmetic");
    }
    if (comparesKinds(term)) {
      return Optional.of(
          "whether values of different kinds, such as 0 and \"none\", differ, which TLA+ leaves"
              + " open unless it is assumed");
    }
    String[] name =
        term instanceof Term.Application application
            ? application.symbol().name().split("\\.", -1)
            : new String[0];
    if (name.length < 2 || !name[0].equals("tla")) {
      return Optional.empty();
    }
    return switch (name[1]) {
      case "mod", "power" -> Optional.of("nonlinear arithmetic");
      case "count" -> Optional.of("the size or finiteness of a set");
      case "choose" -> Optional.of("a CHOOSE");
      case "recursive" -> Optional.of("the recursive definition " + name[2]);
      case "set", "function", "sequence" ->
          Optional.of("a set or function that is itself a member or an argument");
      case "apply", "plus", "minus", "less", "atMost" ->
          Optional.of("a value that may be unspecified or has no type");
      default -> Optional.empty();
    };
  }

  private static boolean comparesKinds(Term term) {
    return term.is(Operator.EQUAL)
        && term.operands().stream().allMatch(Constructs::isBoxedScalar)
        && term.operand(0).operand(0).sort() != term.operand(1).operand(0).sort();
  }

  private static boolean isBoxedScalar(Term term) {
    return term instanceof Term.Application box && box.symbol().name().startsWith("tla.from");
  }
}
