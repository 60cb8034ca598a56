package induct.tla;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Tells constant, state, action and temporal formulas apart by what occurs in them. */
final class Levels {
  enum Level {
    CONSTANT,
    STATE,
    ACTION,
    TEMPORAL;

    Level max(Level other) {
      return compareTo(other) >= 0 ? this : other;
    }

    boolean isPredicate() {
      return this == CONSTANT || this == STATE;
    }
  }

  private final Map<Definition, Level> known = new HashMap<>();

  private final IdentityHashMap<Expr, Level> ofShared = new IdentityHashMap<>();

  Level of(Expr expr) {
    Level level = ofShared.get(expr);
    if (level == null) {
      level = find(expr);
      ofShared.put(expr, level);
    }
    return level;
  }

  private Level find(Expr expr) {
    if (Exprs.is(expr, Op.ENABLED)
        || expr instanceof Expr.VariableRef
        || expr instanceof Expr.Unsupported) {
      return Level.STATE;
    } else if (Exprs.is(expr, Op.PRIME) || Exprs.is(expr, Op.UNCHANGED)) {
      return Level.ACTION;
    }
    Level level = expr instanceof Expr.Call call ? of(call.definition()) : Level.CONSTANT;
    for (Expr child : Exprs.children(expr)) {
      level = level.max(of(child));
    }
    return level;
  }

  private Level of(Definition definition) {
    if (known.putIfAbsent(definition, Level.CONSTANT) == null) {
      known.put(
          definition, Temporal.isOperator(definition) ? Level.TEMPORAL : of(definition.body()));
    }
    return known.getOrDefault(definition, Level.CONSTANT);
  }
}
