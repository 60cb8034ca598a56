package induct.types;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The types of the locals in scope, and the conditions that hold where an expression stands. */
record Guards(Map<Local, Type> locals, List<Expr> conditions) {
  static final Guards NONE = new Guards(Map.of(), List.of());

  Guards with(Local local, Type type) {
    Map<Local, Type> more = new HashMap<>(locals);
    more.put(local, type);
    return new Guards(more, conditions);
  }

  Guards given(Expr condition) {
    List<Expr> more = new ArrayList<>(conditions);
    for (Expr each : Exprs.conjuncts(List.of(condition))) {
      Expr core = each;
      while (Exprs.is(core, Op.NOT) && Exprs.is(Exprs.children(core).get(0), Op.NOT)) {
        core = Exprs.children(Exprs.children(core).get(0)).get(0);
      }
      more.add(core);
    }
    return new Guards(locals, more);
  }

  /** Leaves out what the conditions rule out: a sentinel, or a message with another tag. */
  Type narrow(Expr expr, Type type, TypeInterpreter interpreter) {
    Type narrowed = type;
    if (type.alternatives().size() < 2
        || !(expr instanceof Expr.VariableRef
            || expr instanceof Expr.LocalRef
            || Exprs.is(expr, Op.APPLY))) {
      return type;
    }
    for (Expr condition : conditions) {
      boolean negated = Exprs.is(condition, Op.NOT);
      Expr atom = negated ? Exprs.children(condition).get(0) : condition;
      List<Expr> sides =
          Exprs.is(atom, Op.EQUAL) || Exprs.is(atom, Op.IN) ? Exprs.children(atom) : List.of();
      if (sides.isEmpty() || !interpreter.isClosed(sides.get(1))) {
        continue;
      }
      List<Expr> listed =
          Exprs.is(atom, Op.EQUAL)
              ? List.of(sides.get(1))
              : Exprs.operands(Exprs.unfolded(sides.get(1)), Op.SET);
      List<Expr> access = Exprs.operands(sides.get(0), Op.APPLY);
      if (Exprs.same(sides.get(0), expr)) {
        if (negated) {
          narrowed = interpreter.without(narrowed, listed);
        } else if (Exprs.is(atom, Op.IN)) {
          narrowed = listed.isEmpty() ? interpreter.members(sides.get(1), NONE) : narrowed;
        }
      } else if (!negated
          && !listed.isEmpty()
          && !access.isEmpty()
          && Exprs.same(access.get(0), expr)) {
        narrowed =
            narrowed.filter(
                each ->
                    mayHave(
                        interpreter.projections.apply(Type.of(each), access.get(1)),
                        listed,
                        interpreter));
      }
    }
    return narrowed;
  }

  private static boolean mayHave(Type tag, List<Expr> listed, TypeInterpreter interpreter) {
    return tag.alternatives().stream().anyMatch(each -> !(each instanceof Type.Literal))
        || !interpreter.without(tag, listed).equals(tag);
  }
}
