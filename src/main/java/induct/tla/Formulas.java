package induct.tla;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Names, splits and compares formulas. Comparison only ever guides the choice of a goal. */
final class Formulas {
  private Formulas() {}

  /** The definition, if the formula is just its name. */
  static Optional<Definition> definition(Expr formula) {
    return formula instanceof Expr.Call call
            && call.arguments().isEmpty()
            && !Temporal.isOperator(call.definition())
        ? Optional.of(call.definition())
        : Optional.empty();
  }

  static Named named(Expr formula) {
    return definition(formula)
        .map(definition -> new Named(definition.name(), formula, definition.span()))
        .orElseGet(() -> new Named(Places.label(formula.span()), formula, formula.span()));
  }

  static List<Expr> conjuncts(Expr formula) {
    return Exprs.is(formula, Op.AND)
        ? Exprs.children(formula).stream().flatMap(each -> conjuncts(each).stream()).toList()
        : List.of(formula);
  }

  static Expr conjunction(List<Expr> formulas, Span span) {
    return switch (formulas.size()) {
      case 0 -> new Expr.Bool(true, span);
      case 1 -> formulas.get(0);
      default -> new Expr.Builtin(Op.AND, List.copyOf(formulas), span);
    };
  }

  /** Equal for two formulas that are written alike and use the same definitions. */
  static String key(Expr formula) {
    StringBuilder key = new StringBuilder(head(formula)).append('(');
    for (Expr child : Exprs.children(formula)) {
      key.append(key(child));
    }
    return key.append(')').toString();
  }

  /**
   * Keys for the smallest conjuncts of the formulas: their places, when they are inside
   * definitions.
   */
  static Set<String> leaves(List<Expr> formulas) {
    Set<String> leaves = new HashSet<>();
    Set<Definition> opened = new HashSet<>();
    formulas.forEach(formula -> addLeaves(formula, "", opened, leaves));
    return leaves;
  }

  /** Whether each conjunct of the parts is among those of the whole. */
  static boolean covers(List<Expr> whole, List<Expr> parts) {
    return leaves(whole).containsAll(leaves(parts));
  }

  /** A few items, and how many more there are. */
  static String listing(List<String> items, int shown) {
    return items.size() <= shown
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more";
  }

  private static String head(Expr formula) {
    if (formula instanceof Expr.Call call) {
      return call.definition().name() + " " + call.definition().span();
    } else if (formula instanceof Expr.Builtin builtin) {
      return builtin.op().name();
    } else if (formula instanceof Expr.VariableRef ref) {
      return ref.variable().name();
    } else if (formula instanceof Expr.ConstantRef ref) {
      return ref.constant().name();
    }
    return formula.span().text().replaceAll("\\s+", " ");
  }

  private static void addLeaves(
      Expr formula, String owner, Set<Definition> opened, Set<String> leaves) {
    for (Expr conjunct : conjuncts(formula)) {
      Optional<Definition> definition = definition(conjunct);
      if (definition.isEmpty()) {
        leaves.add(owner.isEmpty() ? key(conjunct) : owner + " " + conjunct.span());
      } else if (opened.add(definition.get())) {
        addLeaves(definition.get().body(), definition.get().name(), opened, leaves);
      }
    }
  }
}
