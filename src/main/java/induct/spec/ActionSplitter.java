package induct.spec;

import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Splits the next-state relation through disjunctions, existential quantifiers and the definitions
 * that only gather other actions. Disjuncts without a name stay with the definition that holds
 * them.
 */
final class ActionSplitter {
  /** Past this many steps what remains stays whole, so that nested definitions cannot blow up. */
  private static final int MAX_STEPS = 5_000;

  private final Usage.Finder usages = new Usage.Finder();
  private final List<Action> actions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Set<Definition> expanded = new HashSet<>();
  private int steps;

  private record Part(List<Bound> parameters, Expr body) {}

  static List<Action> split(Claim claim) {
    ActionSplitter splitter = new ActionSplitter();
    Named next = claim.next();
    splitter.splitBody(next.name(), next.name(), next.span(), List.of(), next.formula());
    claim.subscript().ifPresent(subscript -> splitter.addStuttering(subscript, claim.variables()));
    return splitter.actions;
  }

  private void splitBody(String name, String label, Span span, List<Bound> parameters, Expr body) {
    List<Part> parts = new ArrayList<>();
    flatten(List.of(), body, parts);
    List<Part> unnamed = new ArrayList<>();
    for (Part part : parts) {
      if (part.body() instanceof Expr.Call call && isAction(call)) {
        splitCall(concat(parameters, part.parameters()), call);
      } else {
        unnamed.add(part);
      }
    }
    if (unnamed.size() == 1) {
      Part part = unnamed.get(0);
      add(name, label, concat(parameters, part.parameters()), part.body(), span);
    } else if (unnamed.size() == parts.size()) {
      add(name, label, parameters, body, span);
    } else if (!unnamed.isEmpty()) {
      List<Expr> rest =
          unnamed.stream()
              .map(part -> Exprs.quantify(Binding.EXISTS, part.parameters(), part.body()))
              .toList();
      add(name, label, parameters, new Expr.Builtin(Op.OR, rest, span), span);
    }
  }

  private void splitCall(List<Bound> parameters, Expr.Call call) {
    Definition definition = call.definition();
    if (!parameters.isEmpty() || !call.arguments().isEmpty() || expanded.add(definition)) {
      splitBody(
          definition.name(), label(call), definition.span(), parameters, Substitution.inline(call));
    }
  }

  private static String label(Expr.Call call) {
    Definition definition = call.definition();
    List<String> arguments = new ArrayList<>();
    for (Expr argument : call.arguments().subList(definition.captured(), call.arguments().size())) {
      arguments.add(
          argument instanceof Expr.LocalRef ref && ref.arguments().isEmpty()
              ? ref.local().name()
              : argument.span().text().replaceAll("\\s+", " "));
    }
    return definition.name()
        + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")");
  }

  /** A helper that is handed its action or its variable is not what the user calls the step. */
  private boolean isAction(Expr.Call call) {
    return steps < MAX_STEPS
        && !call.definition().recursive()
        && !usages.of(call.definition().body()).primed().isEmpty()
        && call.arguments().stream().allMatch(argument -> usages.of(argument).primed().isEmpty());
  }

  private void flatten(List<Bound> parameters, Expr expr, List<Part> into) {
    steps++;
    if (steps < MAX_STEPS
        && (!Exprs.operands(expr, Op.OR).isEmpty() || Exprs.operands(expr, Op.AND).size() == 1)) {
      Exprs.children(expr).forEach(operand -> flatten(parameters, operand, into));
    } else if (expr instanceof Expr.Binder binder && binder.binding() == Binding.EXISTS) {
      flatten(concat(parameters, binder.bounds()), binder.body(), into);
    } else {
      into.add(new Part(parameters, expr));
    }
  }

  /** A step that keeps the subscript may change every variable that the subscript leaves out. */
  private void addStuttering(Expr subscript, List<Variable> variables) {
    if (!Branches.keepsAll(subscript, variables)) {
      String name = "UNCHANGED " + subscript.span().text().replaceAll("\\s+", " ");
      add(
          name,
          name,
          List.of(),
          Exprs.of(Op.UNCHANGED, subscript.span(), subscript),
          subscript.span());
    }
  }

  private void add(String name, String label, List<Bound> parameters, Expr body, Span span) {
    String unique = name;
    for (int copy = 2; !names.add(unique); copy++) {
      unique = name + "#" + copy;
    }
    actions.add(new Action(unique, label, parameters, body, span));
  }

  private static List<Bound> concat(List<Bound> outer, List<Bound> inner) {
    List<Bound> all = new ArrayList<>(outer);
    all.addAll(inner);
    return all;
  }
}
