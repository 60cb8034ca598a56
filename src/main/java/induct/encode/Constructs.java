package induct.encode;

import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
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
    return Construct.of(term).flatMap(Constructs::describe);
  }

  private static Optional<String> describe(Construct construct) {
    return switch (construct.kind()) {
      case NONLINEAR -> Optional.of("nonlinear arithmetic");
      case COUNT -> Optional.of("the size or finiteness of a set");
      case CHOICE, CHOSEN_FIELD -> Optional.of("a CHOOSE");
      case RECURSION -> Optional.of("the recursive definition " + construct.name());
      case BOXED_COLLECTION ->
          Optional.of("a set or function that is itself a member or an argument");
      case UNTYPED -> Optional.of("a value that may be unspecified or has no type");
      case SUM, CHOICE_OUTSIDE, BOXED_SCALAR, OTHER -> Optional.empty();
    };
  }

  private static boolean comparesKinds(Term term) {
    return term.is(Operator.EQUAL)
        && term.operands().stream().allMatch(Kind.BOXED_SCALAR::isAppliedIn)
        && term.operand(0).operand(0).sort() != term.operand(1).operand(0).sort();
  }
}
