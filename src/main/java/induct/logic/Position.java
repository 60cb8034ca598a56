package induct.logic;

import induct.logic.Symbol.Standard;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** An argument position of a symbol. */
public record Position(Symbol symbol, int index) {

  /** A position at which a variable stands, with an offset added to it. */
  public record Use(Position position, Term offset) {
    public boolean isShifted() {
      return !offset.equals(Terms.ZERO);
    }
  }

  static Position of(Term.Application application, int index) {
    return new Position(application.symbol(), index);
  }

  /** Where the variable stands among these subterms. */
  public static Set<Use> uses(Term.Var variable, List<Term> subterms) {
    Set<Use> uses = new LinkedHashSet<>();
    for (Term term : subterms) {
      if (term instanceof Term.Application application
          && !Quantifiers.isTrigger(term)
          && !term.hasRole(Standard.MARKER)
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

  /** The claim about every term that stands in this position, triggered by the symbol. */
  Term wheneverFilled(UnaryOperator<Term> claim) {
    List<Term> arguments = symbol.parameters().stream().<Term>map(Terms::fresh).toList();
    Term application = symbol.apply(arguments);
    return Quantifiers.forall(
        application.free(), claim.apply(arguments.get(index)), List.of(application));
  }
}
