package induct.spec;

import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Rewrites an action or an initial predicate as an equivalent disjunction of {@link Branch}es, so
 * that what it says about each variable stands as a condition of its own, such as {@code x' = e}.
 */
public final class Branches {
  /** Past these limits a subformula stays one condition, which is still equivalent. */
  private static final int MAX_BRANCHES = 200;

  private static final int MAX_STEPS = 3_000;

  private final Predicate<Expr> assigns;
  private int steps;

  private Branches(Predicate<Expr> assigns) {
    this.assigns = assigns;
  }

  /** The branches of an action. Its parameters are the first locals of each. */
  public static List<Branch> of(Action action, Usage.Finder usages) {
    Branch parameters = bind(action.parameters());
    return product(List.of(parameters), ofAction(action.body(), usages));
  }

  public static List<Branch> ofAction(Expr action, Usage.Finder usages) {
    return new Branches(expr -> !usages.of(expr).primed().isEmpty()).split(action);
  }

  public static List<Branch> ofInit(Expr init, Usage.Finder usages) {
    return new Branches(expr -> !usages.of(expr).variables().isEmpty()).split(init);
  }

  /** The expressions that a nest of tuples consists of, seen through definitions. */
  public static List<Expr> components(Expr tuple) {
    List<Expr> components = new ArrayList<>();
    addComponents(tuple, new HashSet<>(), components);
    return components;
  }

  /** Whether each of the variables is a component of the subscript. */
  public static boolean keepsAll(Expr subscript, List<Variable> variables) {
    Set<Variable> kept = new HashSet<>();
    for (Expr component : components(subscript)) {
      if (component instanceof Expr.VariableRef ref) {
        kept.add(ref.variable());
      }
    }
    return kept.containsAll(variables);
  }

  private static void addComponents(Expr expr, Set<Definition> seen, List<Expr> into) {
    if (Exprs.is(expr, Op.TUPLE)) {
      Exprs.children(expr).forEach(element -> addComponents(element, seen, into));
    } else if (expr instanceof Expr.Call call
        && call.arguments().isEmpty()
        && !call.definition().recursive()) {
      if (seen.add(call.definition())) {
        addComponents(call.definition().body(), seen, into);
      }
    } else {
      into.add(expr);
    }
  }

  private List<Branch> split(Expr expr) {
    if (++steps > MAX_STEPS) {
      return condition(expr);
    } else if (Exprs.is(expr, Op.AND)) {
      return conjunction(Exprs.children(expr));
    } else if (expr instanceof Expr.Binder binder && binder.binding() == Binding.EXISTS) {
      // The same definition may be opened twice in a branch, and each use has its own witnesses.
      Expr.Binder fresh = (Expr.Binder) Substitution.apply(binder, Map.of());
      return product(List.of(bind(fresh.bounds())), split(fresh.body()));
    } else if (!assigns.test(expr)) {
      return condition(expr);
    } else if (expr instanceof Expr.Call call && !call.definition().recursive()) {
      return split(Substitution.inline(call));
    } else if (expr instanceof Expr.Case cases) {
      return cases(cases);
    } else if (expr instanceof Expr.Builtin builtin) {
      return switch (builtin.op()) {
        case OR -> disjunction(expr, builtin.arguments().stream().map(this::split).toList());
        case IF ->
            choice(
                expr, builtin.argument(0), split(builtin.argument(1)), split(builtin.argument(2)));
        case IMPLIES ->
            choice(expr, builtin.argument(0), split(builtin.argument(1)), conjunction(List.of()));
        case UNCHANGED -> unchanged(builtin.argument(0), expr.span());
        case EQUAL -> equality(builtin);
        default -> condition(expr);
      };
    }
    return condition(expr);
  }

  private List<Branch> conjunction(List<Expr> operands) {
    List<Branch> branches = List.of(new Branch(List.of(), List.of()));
    for (Expr operand : operands) {
      List<Branch> next = split(operand);
      branches =
          product(
              branches, branches.size() * next.size() > MAX_BRANCHES ? condition(operand) : next);
    }
    return branches;
  }

  private static List<Branch> disjunction(Expr whole, List<List<Branch>> alternatives) {
    List<Branch> branches = alternatives.stream().flatMap(List::stream).toList();
    return branches.size() > MAX_BRANCHES ? condition(whole) : branches;
  }

  private static List<Branch> choice(
      Expr whole, Expr test, List<Branch> then, List<Branch> otherwise) {
    return disjunction(
        whole,
        List.of(product(condition(test), then), product(condition(Exprs.not(test)), otherwise)));
  }

  /**
   * A CASE takes one of the arms whose guards hold, so the whole stays a condition of each branch.
   * Without a true guard it takes OTHER or is unspecified.
   */
  private List<Branch> cases(Expr.Case cases) {
    List<List<Branch>> alternatives = new ArrayList<>();
    List<Expr> noGuard = new ArrayList<>();
    for (Expr.Arm arm : cases.arms()) {
      alternatives.add(
          product(product(condition(arm.guard()), split(arm.value())), condition(cases)));
      noGuard.add(Exprs.not(arm.guard()));
    }
    List<Branch> rest = cases.other().map(this::split).orElse(condition(cases));
    alternatives.add(product(List.of(new Branch(List.of(), noGuard)), rest));
    return disjunction(cases, alternatives);
  }

  private static List<Branch> unchanged(Expr subject, Span span) {
    List<Expr> equations = new ArrayList<>();
    for (Expr component : components(subject)) {
      equations.add(Exprs.of(Op.EQUAL, span, Exprs.prime(component), component));
    }
    return List.of(new Branch(List.of(), equations));
  }

  /** Tuples of one length are equal when their elements are; this opens {@code vars' = vars}. */
  private List<Branch> equality(Expr.Builtin equation) {
    List<Expr> left = elements(equation.argument(0));
    List<Expr> right = elements(equation.argument(1));
    if (left.isEmpty() || left.size() != right.size()) {
      return condition(equation);
    }
    List<Expr> equations = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      equations.add(Exprs.of(Op.EQUAL, equation.span(), left.get(i), right.get(i)));
    }
    return conjunction(equations);
  }

  private static List<Expr> elements(Expr expr) {
    if (Exprs.is(expr, Op.PRIME)) {
      return elements(Exprs.children(expr).get(0)).stream().map(Exprs::prime).toList();
    } else if (expr instanceof Expr.Call call
        && call.arguments().isEmpty()
        && !call.definition().recursive()) {
      return elements(call.definition().body());
    }
    return Exprs.operands(expr, Op.TUPLE);
  }

  static Branch bind(List<Bound> bounds) {
    List<Expr> memberships = new ArrayList<>();
    for (Bound bound : bounds) {
      bound
          .set()
          .ifPresent(
              set ->
                  memberships.add(
                      Exprs.of(Op.IN, set.span(), Exprs.ref(bound.local(), set.span()), set)));
    }
    return new Branch(bounds.stream().map(Bound::local).toList(), memberships);
  }

  private static List<Branch> condition(Expr formula) {
    return List.of(new Branch(List.of(), List.of(formula)));
  }

  private static List<Branch> product(List<Branch> firsts, List<Branch> seconds) {
    List<Branch> branches = new ArrayList<>();
    for (Branch first : firsts) {
      for (Branch second : seconds) {
        branches.add(
            new Branch(
                concat(first.locals(), second.locals()),
                concat(first.conditions(), second.conditions())));
      }
    }
    return branches;
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
