package induct.testing;

import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** A meaning for every symbol, in which terms are evaluated by brute force. */
public abstract class Structure {
  /** A symbol at one point. */
  public record Point(Symbol symbol, List<Element> arguments) {}

  private final Map<Point, Element> points = new LinkedHashMap<>();

  /** What a quantifier ranges over. */
  public abstract List<Element> range(Sort sort);

  /** What a variable of this very quantifier ranges over. */
  protected List<Element> range(Sort sort, Term.Forall forall) {
    return range(sort);
  }

  /** Is asked once for each point, so it may choose at random. */
  protected abstract Element meaning(Symbol symbol, List<Element> arguments);

  public final Element at(Symbol symbol, List<Element> arguments) {
    Point point = new Point(symbol, arguments);
    Element value = points.get(point);
    if (value == null) {
      value = meaning(symbol, arguments);
      points.put(point, value);
    }
    return value;
  }

  /** The points that have been looked at. */
  public final Map<Point, Element> points() {
    return Collections.unmodifiableMap(points);
  }

  public final void set(Symbol constant, Element value) {
    points.put(new Point(constant, List.of()), value);
  }

  public final boolean holds(Term formula) {
    return holds(formula, Map.of());
  }

  public final boolean holds(Term formula, Map<Var, Element> scope) {
    return value(formula, scope).truth();
  }

  public final Element value(Term term, Map<Var, Element> scope) {
    if (term instanceof Var variable) {
      return Objects.requireNonNull(scope.get(variable), variable.name());
    } else if (term instanceof Term.Numeral numeral) {
      return Element.of(numeral.value().longValueExact());
    } else if (term instanceof Term.Text text) {
      return new Element.Str(text.value());
    } else if (term instanceof Term.Forall forall) {
      return Element.of(holdsFrom(0, forall, new HashMap<>(scope)));
    } else if (term instanceof Term.Application application) {
      List<Element> arguments = new ArrayList<>();
      term.operands().forEach(operand -> arguments.add(value(operand, scope)));
      return at(application.symbol(), arguments);
    }
    IntFunction<Element> operand = i -> value(term.operand(i), scope);
    return switch (((Term.Operation) term).operator()) {
      case AND -> Element.of(!anyIs(false, term.operands(), scope));
      case OR -> Element.of(anyIs(true, term.operands(), scope));
      case NOT -> Element.of(!operand.apply(0).truth());
      case EQUAL -> Element.of(operand.apply(0).equals(operand.apply(1)));
      case ITE -> operand.apply(operand.apply(0).truth() ? 1 : 2);
      case AT_MOST -> Element.of(operand.apply(0).number() <= operand.apply(1).number());
      case PLUS -> Element.of(operand.apply(0).number() + operand.apply(1).number());
      case TIMES -> Element.of(operand.apply(0).number() * operand.apply(1).number());
      case DIV -> Element.of(div(operand.apply(0).number(), operand.apply(1).number()));
      case MOD -> Element.of(mod(operand.apply(0).number(), operand.apply(1).number()));
    };
  }

  /** As in SMT-LIB, where a remainder is not negative; the divisor 0 may give anything. */
  public static long mod(long dividend, long divisor) {
    return divisor == 0 ? -1 : Math.floorMod(dividend, Math.abs(divisor));
  }

  private static long div(long dividend, long divisor) {
    return divisor == 0 ? -1 : (dividend - mod(dividend, divisor)) / divisor;
  }

  private boolean anyIs(boolean wanted, List<Term> formulas, Map<Var, Element> scope) {
    for (Term formula : formulas) {
      if (holds(formula, scope) == wanted) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsFrom(int index, Term.Forall forall, Map<Var, Element> scope) {
    if (index == forall.variables().size()) {
      return holds(forall.body(), scope);
    }
    Var variable = forall.variables().get(index);
    for (Element element : range(variable.sort(), forall)) {
      scope.put(variable, element);
      if (!holdsFrom(index + 1, forall, scope)) {
        return false;
      }
    }
    return true;
  }
}
