package induct.differential;

import induct.differential.Type.Simple;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Generates actions. TLC can list the successors of each, from left to right. */
final class Actions {
  private final Draft draft;
  private final Expressions expressions;

  Actions(Draft draft, Expressions expressions) {
    this.draft = draft;
    this.expressions = expressions;
  }

  /**
   * An action that gives each of the variables a value.
   *
   * @param keepsTypes whether to rule out the steps that leave the variables' domains
   */
  String action(Scope state, List<Scope.Variable> variables, boolean keepsTypes) {
    Scope scope = state;
    String quantifier = "";
    if (draft.chance(60)) {
      Type type = expressions.nearbyType(state);
      Domain domain = Domain.of(type, draft);
      String parameter = draft.fresh("p");
      String set =
          domain.size() <= 4 && draft.chance(70)
              ? domain.listed()
              : expressions.of(new Type.SetOf(type), state, 0);
      quantifier = "\\E " + parameter + " \\in " + set + " : ";
      scope = state.with(parameter, type);
    }
    List<String> conjuncts = new ArrayList<>();
    conjuncts.add(draft.chance(40) ? expressions.of(Simple.BOOL, scope, 1) : "TRUE");
    Scope.Variable changed = draft.oneOf(variables);
    for (Scope.Variable variable : variables) {
      boolean changes = variable.equals(changed) || draft.chance(40);
      conjuncts.add(changes ? update(variable, scope, 1) : unchanged(variable.name()));
      if (changes && keepsTypes) {
        conjuncts.add(variable.domain().holds(variable.name() + "'", draft));
      }
      scope = scope.with(variable.name() + "'", variable.type());
    }
    if (variables.equals(state.variables()) && keepsTypes && draft.chance(45)) {
      Scope before = scope.withoutPrimes();
      conjuncts.add(draft.chance(60) ? afterwards(before) : primedArgument(changed, before));
    }
    return quantifier + String.join(" /\\ ", conjuncts);
  }

  /** One of the variables takes any value, and the others stay. */
  String havocOfOne(Scope.Variable changed, List<Scope.Variable> variables) {
    return variables.stream()
        .map(v -> v.equals(changed) ? havoc(v) : unchanged(v.name()))
        .collect(Collectors.joining(" /\\ ", "TRUE /\\ ", ""));
  }

  /** The variable may take any value of its domain. */
  private String havoc(Scope.Variable variable) {
    String next = variable.name() + "'";
    return "("
        + Dialect.onlyTlc(next + " \\in " + variable.domain().listed() + " /\\ ")
        + variable.domain().holds(next, draft)
        + ")";
  }

  private String unchanged(String name) {
    return draft.fill(draft.oneOf("UNCHANGED @1", "UNCHANGED <<@1>>", "@1' = @1"), name);
  }

  String enabled(Scope scope) {
    Scope.Variable variable = draft.oneOf(scope.variables());
    Scope before = scope.withoutPrimes();
    Scope after = before.with(variable.name() + "'", variable.type());
    return draft.fill(
        "(ENABLED (@1 /\\ @2 /\\ @3))",
        expressions.of(Simple.BOOL, before, 0),
        assignment(variable, before, 0),
        expressions.of(Simple.BOOL, after, 0));
  }

  private String update(Scope.Variable variable, Scope scope, int nesting) {
    Supplier<String> inner = () -> update(variable, scope, nesting - 1);
    Supplier<String> test = () -> expressions.of(Simple.BOOL, scope, 0);
    return draft
        .<String>menu()
        .add(10, () -> assignment(variable, scope, 1 + draft.random.nextInt(2)))
        .add(1, () -> throughDefinition(variable, scope))
        .add(1, () -> relation(variable, scope))
        .add(nesting > 0 ? 0 : 2, () -> unchanged(variable.name()))
        .add(
            2 * nesting,
            () -> draft.fill("(IF @1 THEN @2 ELSE @3)", test.get(), inner.get(), inner.get()))
        .add(
            2 * nesting,
            () -> draft.fill("((@1 /\\ @2) \\/ @3)", test.get(), inner.get(), inner.get()))
        .add(
            nesting,
            () ->
                draft.fill("(CASE @1 -> @2 [] OTHER -> @3)", test.get(), inner.get(), inner.get()))
        .add(
            nesting,
            () -> draft.fill("((@1 => @2) /\\ (~@1 => @3))", test.get(), inner.get(), inner.get()))
        .pick();
  }

  private String assignment(Scope.Variable variable, Scope scope, int depth) {
    return draft.chance(75)
        ? variable.name() + "' = " + expressions.of(variable.type(), scope, depth)
        : variable.name()
            + "' \\in "
            + expressions.of(new Type.SetOf(variable.type()), scope, depth);
  }

  private String throughDefinition(Scope.Variable variable, Scope scope) {
    String name = draft.fresh("Set") + "$";
    String value = expressions.of(variable.type(), scope.withoutPrimes(), 1);
    if (draft.chance(50)) {
      draft.definitions.add(draft.fill("@1(?v, ?e) == ?v' = ?e", name));
      return draft.fill("@1(@2, @3)", name, variable.name(), value);
    }
    draft.definitions.add(
        draft.fill(
            "@1(?e) == INSTANCE Cell WITH Step <- 1, x <- @2, y <- ?e", name, variable.name()));
    return draft.fill("@1(@2)!Copy", name, value);
  }

  /** No assignment, but a condition on the next value. */
  private String relation(Scope.Variable variable, Scope scope) {
    String next = variable.name() + "'";
    String condition =
        draft.chance(50)
            ? expressions.of(variable.type(), scope, 1) + " = " + next
            : expressions.of(Simple.BOOL, scope.with(next, variable.type()), 1);
    return "(" + havoc(variable) + " /\\ " + condition + ")";
  }

  /** A condition with a prime on a whole expression. */
  private String afterwards(Scope scope) {
    Type type = expressions.nearbyType(scope);
    String subject = expressions.of(type, scope, 1);
    return draft.fill(
        draft.oneOf(
            "(@2)'",
            "((@1)' # @1 \\/ @2)",
            "(UNCHANGED (@1) \\/ (@2)')",
            "(LET ?l(?e) == ?e' IN ?l(@2))",
            "(LET ?d == @1 IN ?d' = ?d => @2)"),
        subject,
        expressions.of(Simple.BOOL, scope, 1));
  }

  /**
   * A condition that calls an operator which primes its parameter. The call stands inside an
   * expression, so that it is not unfolded when the action is split into branches.
   */
  private String primedArgument(Scope.Variable changed, Scope scope) {
    String operator = draft.fresh("Moves") + "$";
    String body = draft.oneOf("?e' # ?e", "~UNCHANGED ?e", "LET ?n(?v) == ?v' IN ?n(?e) # ?e");
    draft.definitions.add(draft.fill("@1(?e) == " + body, operator));
    return draft.fill(
        draft.oneOf("(IF @1(@2) THEN TRUE ELSE @3)", "(TRUE \\in {@1(@2), @3})", "(@1(@2) # @3)"),
        operator,
        expressions.of(changed.type(), scope, draft.random.nextInt(2)),
        draft.chance(50) ? "FALSE" : expressions.of(Simple.BOOL, scope, 1));
  }
}
