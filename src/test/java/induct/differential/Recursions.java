package induct.differential;

import induct.differential.Type.Simple;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Generates one recursive definition and a use of it. The descent, the way to branch, the way to
 * join results, the kind of definition and its further parameters are drawn apart.
 */
final class Recursions {
  private final Draft draft;
  private final Expressions expressions;
  private final Type type;
  private final Descent descent;
  private final String self;

  /** What the body may mention. */
  private final Scope scope;

  private Recursions(Draft draft, Type type, Descent descent, Scope scope) {
    this.draft = draft;
    this.expressions = new Expressions(draft);
    this.type = type;
    this.descent = descent;
    this.scope = scope;
    this.self = draft.fresh("rec");
  }

  /**
   * An expression of the type. Often the definition stands in an operator, and captures from it.
   */
  static String of(Draft draft, Type type, Scope scope) {
    Expressions expressions = new Expressions(draft);
    Descent descent = Descent.random(draft, expressions, scope);
    if (draft.chance(25)) {
      return new Recursions(draft, type, descent, scope).use(descent.start());
    }
    String start = draft.fresh("from");
    String captured = draft.fresh("c");
    Scope.Name argument = draft.oneOf(scope.names());
    boolean isOperator = draft.chance(15);
    String read = isOperator ? captured + "(0)" : captured;
    Scope inner =
        draft.chance(60) ? scope.only(read, argument.type()) : scope.with(read, argument.type());
    String body = new Recursions(draft, type, descent, inner).use(start);
    return draft.fill(
        isOperator
            ? "(LET ?o(@1, @2(_)) == @3 IN ?o(@4, LAMBDA ?u : @5))"
            : "(LET ?o(@1, @2) == @3 IN ?o(@4, @5))",
        start,
        captured,
        body,
        descent.start(),
        argument.text());
  }

  private String use(String start) {
    boolean counts = descent.type().equals(Simple.INT);
    return draft
        .<String>menu()
        .add(counts ? 14 : 3, () -> function(start))
        .add(counts ? 4 : 0, () -> guardedFunction(start))
        .add(4, () -> operator(start))
        .add(3, () -> accumulator(start))
        .add(1, () -> mutual(start))
        .pick();
  }

  private String function(String start) {
    return draft.fill(
        "(LET @1[@2 \\in @3] == @4 IN @1[@5])",
        self,
        descent.parameter(),
        draft.fill(descent.domain(), start),
        body(rest -> self + "[" + rest + "]"),
        start);
  }

  /**
   * The domain depends on the state. The equation has a solution on the smaller one only, so the
   * function is read under the guard of that one, and elsewhere only where it cannot matter.
   */
  private String guardedFunction(String start) {
    String guard = "(" + expressions.measure(draft.oneOf(scope.names())) + " = 1)";
    String here = self + "[" + descent.parameter() + "]";
    String beyond = draft.fill(draft.oneOf("~@1", "IF @1 = 0 THEN 1 ELSE 0"), here);
    return draft.fill(
        "(LET @1[@2 \\in 0..(IF @3 THEN 3 ELSE @4)] == IF @2 <= 3 THEN @5 ELSE @6"
            + " IN IF @3 THEN @1[@7] ELSE IF @8 THEN @9 ELSE @1[4])",
        self,
        descent.parameter(),
        guard,
        draft.oneOf("5", "Five", "Five"),
        body(rest -> self + "[" + rest + "]"),
        beyond,
        start,
        expressions.truism(scope),
        expressions.of(type, scope, 0));
  }

  private String operator(String start) {
    return draft.fill(
        "(LET RECURSIVE @1(_) @1(@2) == @3 IN @1(@4))",
        self,
        descent.parameter(),
        body(rest -> self + "(" + rest + ")"),
        start);
  }

  /** The result so far is a second parameter, before or after the first. */
  private String accumulator(String start) {
    String total = draft.fresh("total");
    String call = draft.oneOf("@1(@2, @3)", "@1(@3, @2)");
    return draft.fill(
        "(LET RECURSIVE @1(_, _) @2 == @3 IN @4)",
        self,
        draft.fill(call, self, descent.parameter(), total),
        branch(total, draft.fill(call, self, descent.rest(), join(total))),
        draft.fill(call, self, start, base()));
  }

  private String mutual(String start) {
    String other = draft.fresh("rec");
    return draft.fill(
        "(LET RECURSIVE @1(_), @2(_) @1(@3) == @4 @2(@3) == @5 IN @1(@6))",
        self,
        other,
        descent.parameter(),
        branch(base(), other + "(" + descent.parameter() + ")"),
        join(self + "(" + descent.rest() + ")"),
        start);
  }

  private String body(UnaryOperator<String> call) {
    return branch(base(), join(call.apply(descent.rest())));
  }

  private String branch(String last, String step) {
    String form =
        draft
            .<String>menu()
            .add(10, () -> "(IF @1 THEN @2 ELSE @3)")
            .add(3, () -> "(IF ~(@1) THEN @3 ELSE @2)")
            .add(1, () -> "(CASE @1 -> @2 [] OTHER -> @3)")
            .add(1, () -> "(CASE ~(@1) -> @3 [] @1 -> @2)")
            .add(type.equals(Simple.BOOL) ? 2 : 0, () -> "((@1 => @2) /\\ (@1 \\/ @3))")
            .add(type.equals(Simple.BOOL) ? 2 : 0, () -> "((@1 /\\ @2) \\/ (~(@1) /\\ @3))")
            .pick();
    return draft.fill(form, descent.isLast(), last, step);
  }

  private String base() {
    if (draft.chance(35)) {
      return expressions.of(type, scope, 0);
    } else if (type instanceof Type.SetOf) {
      return "{}";
    } else if (type instanceof Type.SeqOf) {
      return "<<>>";
    }
    return type.equals(Simple.INT)
        ? "0"
        : type.equals(Simple.BOOL) ? draft.oneOf("TRUE", "FALSE") : expressions.of(type, scope, 0);
  }

  /** Something of the item, joined with the result for the others. */
  private String join(String others) {
    List<String> inAnyOrder = new ArrayList<>();
    List<String> inOrder = new ArrayList<>(List.of("(IF @3 THEN @1 ELSE @2)"));
    if (type.equals(Simple.INT)) {
      inAnyOrder.addAll(List.of("(@1 + @2)", "(@2 + @1)", "(IF @1 < @2 THEN @2 ELSE @1)"));
      inOrder.add("(@1 - @2)");
    } else if (type.equals(Simple.BOOL)) {
      inAnyOrder.addAll(List.of("(@1 /\\ @2)", "(@2 /\\ @1)", "(@1 \\/ @2)", "(@2 \\/ @1)"));
      inOrder.addAll(List.of("(@1 => @2)", "(\\A ?v \\in {@1} : ?v = @2)"));
    } else if (type instanceof Type.SetOf) {
      inAnyOrder.addAll(List.of("(@1 \\cup @2)", "(@2 \\cup @1)"));
      inOrder.add("(@1 \\cup {?v \\in @2 : @3})");
    } else if (type instanceof Type.SeqOf) {
      inOrder.addAll(List.of("(@1 \\o @2)", "(@2 \\o @1)"));
    }
    // Where the order is open and no join commutes, the items must not count.
    String form =
        descent.ordered() && (inAnyOrder.isEmpty() || draft.chance(30))
            ? draft.oneOf(inOrder)
            : inAnyOrder.isEmpty() ? "@2" : draft.oneOf(inAnyOrder);
    Scope withItem = scope.with(descent.item().text(), descent.item().type());
    return draft.fill(form, term(withItem), others, expressions.of(Simple.BOOL, withItem, 0));
  }

  /** What one step contributes. A random leaf seldom reads both the item and something else. */
  private String term(Scope withItem) {
    if ((type.equals(Simple.INT) || type.equals(Simple.BOOL)) && draft.chance(60)) {
      return draft.fill(
          type.equals(Simple.INT)
              ? "(@1 + @2)"
              : draft.oneOf("(@1 <= @2)", "(@1 > @2)", "(@1 # @2)"),
          expressions.measure(descent.item()),
          expressions.measure(draft.oneOf(scope.names())));
    }
    String term = expressions.of(type, withItem, draft.chance(60) ? 0 : 1);
    // SANY takes a recursive operator's parameter for primed once it is handed to an instance.
    return term.contains(")!") ? expressions.of(type, withItem, 0) : term;
  }
}
