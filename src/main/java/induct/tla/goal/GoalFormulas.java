package induct.tla.goal;

import com.google.common.collect.MapMaker;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import induct.tla.translate.Temporal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the formulas of goals, splits them into conjuncts, and compares them syntactically. */
final class GoalFormulas {
  /**
   * By the identity of the formula, for as long as that lives. The choice of a goal asks for the
   * same keys again and again.
   */
  private static final Map<Expr, Key> KEYS = new MapMaker().weakKeys().makeMap();

  private GoalFormulas() {}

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
        .orElseGet(() -> new Named(formula.span().label(), formula, formula.span()));
  }

  static List<Named> allNamed(List<Expr> formulas) {
    return formulas.stream().map(GoalFormulas::named).toList();
  }

  /** A call of a new definition with this name and body, which must have no free locals. */
  static Expr defined(Named formula, String module) {
    Definition definition =
        new Definition(formula.name(), module, List.of(), 0, false, formula.span());
    definition.define(formula.formula());
    return new Expr.Call(definition, List.of(), formula.span());
  }

  /** Whether the definition's body may be put in the place of the call. */
  static boolean canOpen(Expr.Call call) {
    return !Temporal.isOperator(call.definition()) && !call.definition().recursive();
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

  /**
   * Formulas with equal keys have the same meaning.
   *
   * @param free the bound names that are free in the formula, in the order in which they occur
   */
  record Key(String fingerprint, List<Local> free) {}

  static Key key(Expr formula) {
    return KEYS.computeIfAbsent(
        formula, unknown -> new Key(new Fingerprints().of(formula), free(formula)));
  }

  private static List<Local> free(Expr formula) {
    List<Expr> parts = Exprs.reachable(formula, any -> false);
    Set<Local> bound =
        parts.stream().flatMap(part -> Exprs.bound(part).stream()).collect(Collectors.toSet());
    return parts.stream()
        .flatMap(
            part -> part instanceof Expr.LocalRef ref ? Stream.of(ref.local()) : Stream.empty())
        .filter(local -> !bound.contains(local))
        .distinct()
        .toList();
  }

  /** Keys for the smallest conjuncts of the formulas. */
  static Set<Key> leaves(List<Expr> formulas) {
    Set<Key> leaves = new HashSet<>();
    Set<Definition> opened = new HashSet<>();
    formulas.forEach(formula -> addLeaves(formula, opened, leaves));
    return leaves;
  }

  /** Whether each conjunct of the parts is among those of the whole. */
  static boolean covers(List<Expr> whole, List<Expr> parts) {
    return leaves(whole).containsAll(leaves(parts));
  }

  private static void addLeaves(Expr formula, Set<Definition> opened, Set<Key> leaves) {
    for (Expr conjunct : conjuncts(formula)) {
      Optional<Definition> definition = definition(conjunct).filter(named -> !named.recursive());
      if (definition.isEmpty()) {
        leaves.add(key(conjunct));
      } else if (opened.add(definition.get())) {
        addLeaves(definition.get().body(), opened, leaves);
      }
    }
  }
}
