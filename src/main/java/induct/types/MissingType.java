package induct.types;

import com.google.common.base.Joiner;
import induct.spec.Binding;
import induct.spec.Conjunct;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Span;
import induct.spec.Target;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A guessed conjunct about a variable to which the invariant gives no type. It is not proved.
 *
 * @param text the conjunct as TLA+ on one line, to paste into the root module
 */
public record MissingType(Variable variable, Conjunct conjunct, String text) {
  /** The guesses for a matrix. Finding that there are none takes only a look at the invariant. */
  public static List<MissingType> guess(Matrix matrix, ExprPrinter printer) {
    if (typed(matrix).containsAll(matrix.claim().variables())) {
      return List.of();
    }
    VariableTypes types = new VariableTypes(matrix);
    TypeFormulas formulas = new TypeFormulas(List.of(), printer::isTaken);
    List<Expr> guesses = new ArrayList<>();
    for (Variable variable : types.lacking()) {
      types.of(variable).ifPresent(type -> guesses.add(formulas.conjunct(variable, type)));
    }
    guesses.addAll(CallStacks.invariant(matrix, types));
    Usage.Finder usages = new Usage.Finder();
    List<MissingType> missing = new ArrayList<>();
    for (Expr guess : guesses) {
      // A conjunct about a call stack reads the label first, and then the stack.
      Optional<Variable> subject =
          usages.of(guess).variables().stream()
              .filter(types.lacking()::contains)
              .reduce((first, second) -> second);
      // No conjunct of the user's has a space in its name.
      Conjunct conjunct =
          new Conjunct("guessed type " + missing.size(), "guessed types", guess, Span.NONE);
      subject.ifPresent(
          variable ->
              text(guess, formulas.definitions(), printer)
                  .ifPresent(text -> missing.add(new MissingType(variable, conjunct, text))));
    }
    return List.copyOf(missing);
  }

  private static Set<Variable> typed(Matrix matrix) {
    Set<Variable> typed = new HashSet<>();
    for (Conjunct conjunct : matrix.invariant()) {
      for (Binding binding : Binding.in(Exprs.unfolded(conjunct.formula()))) {
        if (binding.target() instanceof Target.OfVariable target
            && (binding.form() == Binding.Form.MEMBER || binding.form() == Binding.Form.SUBSET)) {
          typed.add(target.variable());
        }
      }
    }
    return typed;
  }

  /** The formula in a LET of the helpers that it calls; empty if the root module cannot say it. */
  private static Optional<String> text(Expr formula, List<Definition> helpers, ExprPrinter root) {
    ExprPrinter printer = root.defining(helpers);
    List<Expr> parts = Exprs.reachable(formula, helpers::contains);
    StringJoiner let = new StringJoiner(" ", "LET ", " IN ").setEmptyValue("");
    try {
      for (Definition helper : helpers) {
        if (parts.stream()
            .anyMatch(part -> part instanceof Expr.Call call && call.definition().equals(helper))) {
          String parameters =
              helper.parameters().isEmpty()
                  ? ""
                  : "(" + Joiner.on(", ").join(helper.parameters()) + ")";
          let.add(helper.name() + parameters + " == " + printer.print(helper.body()));
        }
      }
      return Optional.of(let + printer.print(formula));
    } catch (IllegalArgumentException unprintable) {
      return Optional.empty();
    }
  }

  /** Says which variables these are about: {@code pc and tmp have no type}. */
  public static String complaint(List<MissingType> types) {
    List<String> names = types.stream().map(type -> type.variable().name()).distinct().toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0) + " has no type"
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last) + " have no type";
  }
}
