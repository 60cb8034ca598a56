package induct.spec;

import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Splits the next-state relation through disjunctions, existential quantifiers and the definitions
 * that only gather other actions. Disjuncts without a name stay with the definition that holds
 * them. In {@code (A \/ B) /\ history' = e} the actions are {@code A} and {@code B}, each with the
 * conjunct beside them.
 */
final class ActionSplitter {
  /** Past this many steps what remains stays whole, so that nested definitions cannot blow up. */
  private static final int MAX_STEPS = 5_000;

  private final Usage.Finder usages = new Usage.Finder();
  private final List<Action> actions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Set<Definition> expanded = new HashSet<>();
  private final boolean asserts;
  private int steps;

  /**
   * @param asserts whether assertions are checked, so that no parameter's set may be moved before
   *     one
   */
  private ActionSplitter(boolean asserts) {
    this.asserts = asserts;
  }

  private record Part(List<Bound> parameters, Expr body) {}

  /** The conjuncts that stand before and after a choice of actions, and belong to each of them. */
  private record Beside(List<Expr> before, List<Expr> after) {
    static final Beside NOTHING = new Beside(List.of(), List.of());

    boolean isEmpty() {
      return before.isEmpty() && after.isEmpty();
    }

    /** These and the conjuncts around the one at the position. */
    Beside and(List<Expr> conjuncts, int position) {
      return new Beside(
          concat(before, conjuncts.subList(0, position)),
          concat(conjuncts.subList(position + 1, conjuncts.size()), after));
    }

    Expr around(Expr body) {
      return isEmpty()
          ? body
          : new Expr.Builtin(Op.AND, concat(concat(before, List.of(body)), after), body.span());
    }
  }

  /**
   * The definition that is being split.
   *
   * @param plain whether it has no arguments
   */
  private record Holder(String name, String label, Span span, boolean plain) {}

  static List<Action> split(Claim claim) {
    ActionSplitter splitter = of(claim.next(), claim.assertions());
    claim.subscript().ifPresent(subscript -> splitter.addStuttering(subscript, claim.variables()));
    return splitter.actions;
  }

  /** Actions whose disjunction is the formula. */
  static List<Action> split(Named next) {
    return of(next, false).actions;
  }

  private static ActionSplitter of(Named next, boolean asserts) {
    ActionSplitter splitter = new ActionSplitter(asserts);
    splitter.splitBody(
        new Holder(next.name(), next.name(), next.span(), true),
        List.of(),
        next.formula(),
        Beside.NOTHING);
    return splitter;
  }

  private void splitBody(Holder holder, List<Bound> parameters, Expr body, Beside beside) {
    List<Part> parts = new ArrayList<>();
    flatten(List.of(), body, parts);
    List<Part> unnamed = new ArrayList<>();
    for (Part part : parts) {
      List<Bound> inner = concat(parameters, part.parameters());
      List<Expr> conjuncts = Exprs.operands(part.body(), Op.AND);
      OptionalInt choice = holder.plain() ? choiceAmong(conjuncts) : OptionalInt.empty();
      if (part.body() instanceof Expr.Call call && isAction(call)) {
        splitCall(inner, call, beside);
      } else if (choice.isPresent()) {
        int position = choice.getAsInt();
        splitBody(holder, inner, conjuncts.get(position), beside.and(conjuncts, position));
      } else {
        unnamed.add(part);
      }
    }
    if (unnamed.size() == 1) {
      Part part = unnamed.get(0);
      add(holder, concat(parameters, part.parameters()), beside.around(part.body()));
    } else if (unnamed.size() == parts.size()) {
      add(holder, parameters, beside.around(body));
    } else if (!unnamed.isEmpty()) {
      List<Expr> rest =
          unnamed.stream()
              .map(part -> Exprs.quantify(Binding.EXISTS, part.parameters(), part.body()))
              .toList();
      add(holder, parameters, beside.around(new Expr.Builtin(Op.OR, rest, holder.span())));
    }
  }

  /**
   * The position of the one conjunct that is a choice of named actions, if the others only say what
   * becomes of more variables. With a guard beside it, the conjunction is an action of its own.
   */
  private OptionalInt choiceAmong(List<Expr> conjuncts) {
    if (conjuncts.stream().anyMatch(conjunct -> usages.of(conjunct).primed().isEmpty())) {
      return OptionalInt.empty();
    }
    int[] choices =
        IntStream.range(0, conjuncts.size())
            .filter(position -> offersNamedActions(conjuncts.get(position)))
            .toArray();
    return choices.length == 1
            && (!asserts || Assertions.in(conjuncts.subList(0, choices[0])).isEmpty())
        ? OptionalInt.of(choices[0])
        : OptionalInt.empty();
  }

  private boolean offersNamedActions(Expr expr) {
    List<Part> parts = new ArrayList<>();
    flatten(List.of(), expr, parts);
    List<Definition> named = new ArrayList<>();
    for (Part part : parts) {
      if (part.body() instanceof Expr.Call call && isAction(call)) {
        named.add(call.definition());
      }
    }
    if (parts.size() == 1 && named.size() == 1) {
      return offersNamedActions(named.get(0).body());
    }
    List<Expr> conjuncts =
        parts.size() == 1 ? Exprs.operands(parts.get(0).body(), Op.AND) : List.of();
    return Set.copyOf(named).size() > 1 || choiceAmong(conjuncts).isPresent();
  }

  private void splitCall(List<Bound> parameters, Expr.Call call, Beside beside) {
    Definition definition = call.definition();
    boolean plain = call.arguments().isEmpty();
    if (!parameters.isEmpty() || !plain || !beside.isEmpty() || expanded.add(definition)) {
      Holder holder = new Holder(definition.name(), label(call), definition.span(), plain);
      splitBody(holder, parameters, Substitution.inline(call), beside);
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
          new Holder(name, name, subscript.span(), true),
          List.of(),
          Exprs.of(Op.UNCHANGED, subscript.span(), subscript));
    }
  }

  private void add(Holder holder, List<Bound> parameters, Expr body) {
    String unique = ConjunctSplitter.unique(holder.name(), names);
    actions.add(new Action(unique, holder.label(), parameters, body, holder.span()));
  }

  private static <T> List<T> concat(List<T> outer, List<T> inner) {
    List<T> all = new ArrayList<>(outer);
    all.addAll(inner);
    return all;
  }
}
