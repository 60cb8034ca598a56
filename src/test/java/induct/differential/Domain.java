package induct.differential;

import induct.differential.Type.Simple;
import java.util.function.UnaryOperator;

/**
 * A small finite set of values of one type, written in several equivalent ways.
 *
 * @param listed a form that TLC can enumerate
 * @param declared the form that an author would write
 * @param wide a superset, infinite where the type allows it
 * @param bounds says of an element of the superset that it is in the set
 * @param size at least the number of elements
 */
record Domain(
    String listed, String declared, String wide, UnaryOperator<String> bounds, double size) {
  static Domain of(Type type, Draft draft) {
    if (type instanceof Type.SetOf set) {
      return subsets(of(set.element(), draft), draft);
    } else if (type instanceof Type.SeqOf seq) {
      return sequences(of(seq.element(), draft), draft);
    } else if (type instanceof Type.Fn fn) {
      return functions(of(fn.key(), draft), of(fn.value(), draft), draft.chance(25), draft);
    } else if (type instanceof Type.Bag bag) {
      return functions(of(bag.element(), draft), range("1", "2", 2), true, draft);
    } else if (type instanceof Type.Pair pair) {
      return product(
          "(@1 \\X @2)", "[1]", "[2]", of(pair.first(), draft), of(pair.second(), draft), draft);
    } else if (type instanceof Type.Rec rec) {
      return product("[a : @1, b : @2]", ".a", ".b", of(rec.a(), draft), of(rec.b(), draft), draft);
    } else if (type instanceof Type.Mixed mixed) {
      return mixed(of(mixed.a(), draft), of(mixed.b(), draft), draft);
    }
    return simple((Simple) type, draft);
  }

  /** A type invariant for the expression. */
  String holds(String expression, Draft draft) {
    return draft
        .<String>menu()
        .add(6, () -> expression + " \\in " + declared)
        .add(4, () -> "(" + expression + " \\in " + wide + " /\\ " + bounds.apply(expression) + ")")
        .add(
            declared.startsWith("(SUBSET ") ? 8 : 0,
            () -> expression + " \\subseteq (" + declared.substring("(SUBSET ".length()))
        .add(size <= 4 ? 1 : 0, () -> draft.fill("(\\E ?e \\in @1 : @2 = ?e)", listed, expression))
        .pick();
  }

  /** The same bound on the expression, in a form in which the encoder sees no type. */
  String holdsUntyped(String expression) {
    return "{" + expression + "} \\subseteq " + listed;
  }

  private static Domain simple(Simple type, Draft draft) {
    return switch (type) {
      case INT ->
          draft
              .<Domain>menu()
              .add(4, () -> range("0", "2", 3))
              .add(2, () -> range("-1", "1", 3))
              .add(2, () -> range("0", "1", 2))
              .add(3, () -> range("1", "2", 2))
              .add(1, () -> range("-2", "3", 6))
              .add(
                  1,
                  () ->
                      new Domain(
                          "{0, 3}", "{0, 3}", "Nat", v -> draft.fill("(@1 = 0 \\/ @1 = 3)", v), 2))
              .add(draft.has("N") ? 6 : 0, () -> range("0", "N", 3))
              .add(draft.has("K") ? 6 : 0, () -> plain("(K \\cup {0})", "Nat", 2))
              .pick();
      case BOOL -> plain("BOOLEAN", "BOOLEAN", 2);
      case STR ->
          draft.chance(70)
              ? plain("{\"a\", \"b\"}", "STRING", 2)
              : plain("{\"a\", \"b\", \"c\"}", "STRING", 3);
      case ATOM -> plain("P", "P", 2);
      case INT_OR_NONE -> plain("((0..1) \\cup {None})", "(Nat \\cup {None})", 3);
      case INT_OR_NIL -> plain("{0, 1, Nil}", "(Int \\cup {Nil})", 3);
      case MESSAGE ->
          plain(
              "([kind : {\"a\"}, n : 0..1] \\cup [kind : {\"b\"}, ok : BOOLEAN])",
              "([kind : {\"a\"}, n : Nat] \\cup [kind : {\"b\"}, ok : BOOLEAN])",
              4);
    };
  }

  private static Domain plain(String set, String wide, int size) {
    return new Domain(set, set, wide, v -> v + " \\in " + set, size);
  }

  private static Domain range(String low, String high, int size) {
    String set = "(" + low + ".." + high + ")";
    return new Domain(
        set, set, "Int", v -> "(" + v + " >= " + low + " /\\ " + v + " <= " + high + ")", size);
  }

  private static Domain mixed(Domain a, Domain b, Draft draft) {
    String form = "([a : @1] \\cup [a : @1, b : @2])";
    return new Domain(
        draft.fill(form, a.listed, b.listed),
        draft.fill(form, a.declared, b.declared),
        draft.fill(form, a.wide, b.wide),
        v ->
            draft.fill(
                "(@2 /\\ (\"b\" \\in DOMAIN @1 => @3))",
                v,
                a.bounds.apply(v + ".a"),
                b.bounds.apply(v + ".b")),
        a.size * (1 + b.size));
  }

  /** Of a set with a few too many subsets, only the subsets with at most one element. */
  private static Domain subsets(Domain base, Draft draft) {
    if (base.size > 5 && base.size < 10) {
      String small = "(\\A ?v, ?w \\in @1 : ?v = ?w)";
      String subset = draft.fresh("s");
      String listed = draft.fill("({{?e} : ?e \\in @1} \\cup {{}})", base.listed);
      String filtered =
          draft.fill("{@1 \\in SUBSET @2 : @3}", subset, base.listed, draft.fill(small, subset));
      return new Domain(
          listed,
          base.size < 8 ? filtered : listed,
          "(SUBSET " + base.wide + ")",
          v -> "(" + draft.fill(small, v) + " /\\ " + base.forEach(v, e -> e, draft) + ")",
          1 + base.size);
    }
    return new Domain(
        "(SUBSET " + base.listed + ")",
        "(SUBSET " + base.declared + ")",
        "(SUBSET " + base.wide + ")",
        v -> base.forEach(v, e -> e, draft),
        Math.pow(2, base.size));
  }

  private static Domain sequences(Domain base, Draft draft) {
    return new Domain(
        draft.fill("(UNION {[1..?n -> @1] : ?n \\in 0..2})", base.listed),
        draft.fill("{?s \\in Seq(@1) : Len(?s) <= 2}", base.declared),
        "Seq(" + base.wide + ")",
        v ->
            draft.fill(
                "(Len(@1) <= 2 /\\ @2)",
                v,
                base.forEach(
                    draft.fill(draft.oneOf("DOMAIN @1", "1..Len(@1)"), v),
                    i -> v + "[" + i + "]",
                    draft)),
        1 + base.size + base.size * base.size);
  }

  private static Domain functions(Domain keys, Domain values, boolean partial, Draft draft) {
    String form = partial ? "(UNION {[?d -> @2] : ?d \\in SUBSET @1})" : "[@1 -> @2]";
    return new Domain(
        draft.fill(form, keys.listed, values.listed),
        draft.fill(form, keys.listed, values.declared),
        draft.fill(form, keys.listed, values.wide),
        v -> values.forEach("DOMAIN " + v, key -> v + "[" + key + "]", draft),
        Math.pow(values.size + (partial ? 1 : 0), keys.size));
  }

  private static Domain product(
      String form, String firstPart, String secondPart, Domain first, Domain second, Draft draft) {
    return new Domain(
        draft.fill(form, first.listed, second.listed),
        draft.fill(form, first.declared, second.declared),
        draft.fill(form, first.wide, second.wide),
        v ->
            "("
                + first.bounds.apply(v + firstPart)
                + " /\\ "
                + second.bounds.apply(v + secondPart)
                + ")",
        first.size * second.size);
  }

  private String forEach(String set, UnaryOperator<String> part, Draft draft) {
    String name = draft.fresh("e");
    return "(\\A " + name + " \\in " + set + " : " + bounds.apply(part.apply(name)) + ")";
  }
}
