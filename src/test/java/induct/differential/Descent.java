package induct.differential;

import induct.differential.Type.Simple;

/**
 * How a generated recursion works its way down a number, a set or a sequence.
 *
 * @param type that of the parameter
 * @param start the first argument
 * @param domain holds the start and every argument that follows from it, with {@code @1} for the
 *     start
 * @param isLast says that the parameter has no item left
 * @param item the item that one step takes from the parameter
 * @param rest the parameter without that item
 * @param ordered whether TLA+ settles the order in which the items come
 */
record Descent(
    String parameter,
    Type type,
    String start,
    String domain,
    String isLast,
    Scope.Name item,
    String rest,
    boolean ordered) {

  static Descent random(Draft draft, Expressions expressions, Scope scope) {
    return draft
        .<Descent>menu()
        .add(8, () -> number(draft, expressions, scope))
        .add(3, () -> set(draft, expressions, scope))
        .add(3, () -> sequence(draft, expressions, scope))
        .pick();
  }

  private static Descent number(Draft draft, Expressions expressions, Scope scope) {
    String n = draft.fresh("n");
    String start =
        draft
            .<String>menu()
            .add(2, () -> "(" + expressions.of(Simple.INT, scope, 0) + " % 3)")
            .add(3, () -> draft.oneOf("1", "2", "3"))
            .add(draft.has("N") ? 8 : 0, () -> "N")
            .pick();
    return new Descent(
        n,
        Simple.INT,
        start,
        draft.oneOf("0..@1", "0..@1", "0..@1", "0..@1", "0..@1", "0..3", "Nat", "{0, 1, 2, 3}"),
        draft.fill(draft.oneOf("@1 = 0", "@1 = 0", "@1 = 0", "@1 <= 0", "@1 < 1", "0 = @1"), n),
        new Scope.Name(n, Simple.INT),
        draft.fill(
            draft.oneOf("@1 - 1", "@1 - 1", "@1 - 1", "@1 - 1", "@1 \\div 2", "@1 + (-1)"), n),
        true);
  }

  private static Descent set(Draft draft, Expressions expressions, Scope scope) {
    String s = draft.fresh("s");
    Type element = draft.chance(50) ? Simple.INT : expressions.nearbyType(scope);
    boolean least = element.equals(Simple.INT) && draft.chance(30);
    String choice = "(CHOOSE ?v \\in @1 : " + (least ? "\\A ?w \\in @1 : ?v <= ?w)" : "TRUE)");
    Type type = new Type.SetOf(element);
    return new Descent(
        s,
        type,
        expressions.of(type, scope, 0),
        "SUBSET @1",
        draft.fill(draft.oneOf("@1 = {}", "@1 = {}", "@1 = {}", "Cardinality(@1) = 0"), s),
        new Scope.Name(draft.fill(choice, s), element),
        draft.fill("@1 \\ {" + choice + "}", s),
        least);
  }

  private static Descent sequence(Draft draft, Expressions expressions, Scope scope) {
    String s = draft.fresh("s");
    Type element = draft.chance(50) ? Simple.INT : expressions.nearbyType(scope);
    boolean fromTheEnd = draft.chance(15);
    String item = fromTheEnd ? "@1[Len(@1)]" : draft.oneOf("Head(@1)", "@1[1]");
    String rest =
        fromTheEnd
            ? "SubSeq(@1, 1, Len(@1) - 1)"
            : draft.oneOf("Tail(@1)", "Tail(@1)", "Tail(@1)", "SubSeq(@1, 2, Len(@1))");
    Type type = new Type.SeqOf(element);
    return new Descent(
        s,
        type,
        expressions.of(type, scope, 0),
        "Seq({@1[?i] : ?i \\in DOMAIN @1})",
        draft.fill(draft.oneOf("@1 = <<>>", "@1 = <<>>", "Len(@1) = 0", "Len(@1) < 1"), s),
        new Scope.Name(draft.fill(item, s), element),
        draft.fill(rest, s),
        true);
  }
}
