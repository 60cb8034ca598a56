package induct.logic;

import com.google.common.collect.Lists;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * Guesses the q of an equation {@code n = d * q} from the ground equations {@code m = d * w} in
 * sight: if n is the sum or the difference of two such m, then q is that of their w.
 */
final class Multiples {
  private static final int MAX_EQUATIONS = 24;

  /** That the value is the factor times the quotient. */
  private record Equation(Term value, Term factor, Term quotient) {}

  private final Set<Equation> inSight = new LinkedHashSet<>();

  void look(Term term) {
    if (term.isGround() && inSight.size() < MAX_EQUATIONS) {
      inSight.addAll(readings(term));
    }
  }

  private static List<Equation> readings(Term term) {
    List<Equation> equations = new ArrayList<>();
    for (int side = 0; term.is(Operator.EQUAL) && side < 2; side++) {
      Term product = term.operand(side);
      if (product.is(Operator.TIMES) && !(product.operand(0) instanceof Term.Numeral)) {
        equations.add(new Equation(term.operand(1 - side), product.operand(0), product.operand(1)));
        equations.add(new Equation(term.operand(1 - side), product.operand(1), product.operand(0)));
      }
    }
    return equations;
  }

  /** The guesses for the variable, if the term is such an equation about it. */
  List<Term> quotients(Term term, Var variable) {
    List<Term> guesses = new ArrayList<>();
    for (Equation wanted : readings(term)) {
      if (wanted.quotient().equals(variable)
          && wanted.value().isGround()
          && wanted.factor().isGround()) {
        List<Equation> known = new ArrayList<>();
        known.add(new Equation(Terms.ZERO, wanted.factor(), Terms.ZERO));
        known.add(new Equation(wanted.factor(), wanted.factor(), Terms.ONE));
        inSight.stream().filter(each -> each.factor().equals(wanted.factor())).forEach(known::add);
        for (List<Equation> pair : Lists.cartesianProduct(known, known)) {
          for (BinaryOperator<Term> join :
              List.<BinaryOperator<Term>>of(Terms::plus, Terms::minus)) {
            Term value = join.apply(pair.get(0).value(), pair.get(1).value());
            if (Coefficients.reduced(Terms.minus(value, wanted.value())).equals(Terms.ZERO)) {
              guesses.add(join.apply(pair.get(0).quotient(), pair.get(1).quotient()));
            }
          }
        }
      }
    }
    return guesses;
  }
}
