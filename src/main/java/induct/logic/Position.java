package induct.logic;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * An argument position of a symbol.
 *
 * @param within the constant that is the last argument, where that tells uses of one symbol apart,
 *     as the set does for membership
 */
record Position(Symbol symbol, int index, Optional<Term> within) {

  /** A position at which a variable stands, with an offset added to it. */
  record Use(Position position, Term offset) {
    boolean isShifted() {
      return !offset.equals(Terms.ZERO);
    }
  }

  static Position of(Term.Application application, int index) {
    Term last = Iterables.getLast(application.operands());
    boolean named =
        index < application.operands().size() - 1
            && last.sort() == Sort.VALUE
            && last instanceof Term.Application
            && last.operands().isEmpty()
            && !Skolemizer.isWitness(last)
            && application.sort() == Sort.BOOL
            && application.operands().size() == 2
            && application.symbol().name().startsWith("tla.");
    return new Position(application.symbol(), index, named ? Optional.of(last) : Optional.empty());
  }

  /** Where the variable stands among these subterms. */
  static Set<Use> uses(Term.Var variable, List<Term> subterms) {
    Set<Use> uses = new LinkedHashSet<>();
    for (Term term : subterms) {
      if (term instanceof Term.Application application
          && !Quantifiers.isTrigger(term)
          && !application.symbol().name().startsWith("marked.")
          && term.free().contains(variable)) {
        for (int i = 0; i < term.operands().size(); i++) {
          Term argument = term.operand(i);
          Position position = of(application, i);
          if (argument.equals(variable)) {
            uses.add(new Use(position, Terms.ZERO));
          } else if (argument.is(Term.Operator.PLUS) && argument.free().equals(List.of(variable))) {
            Linear.offsetOf(argument, variable)
                .ifPresent(offset -> uses.add(new Use(position, offset)));
          }
        }
      }
    }
    return uses;
  }

  /** Says, of whatever term stands here, what the function makes of it. */
  Term wheneverFilled(UnaryOperator<Term> claim) {
    List<Term> arguments = new ArrayList<>(symbol.parameters().stream().map(Terms::fresh).toList());
    within.ifPresent(constant -> arguments.set(arguments.size() - 1, constant));
    Term application = symbol.apply(arguments);
    return Quantifiers.forall(
        application.free(), claim.apply(arguments.get(index)), List.of(application));
  }
}
