package induct.tla.translate;

import induct.spec.Expr;
import java.util.HashMap;
import java.util.Map;
import tla2sany.semantic.SemanticNode;

/**
 * What the symbols of an expression stand for.
 *
 * @param bindings the value of each bound name, parameter and {@code @}; an operator parameter has
 *     a reference without arguments
 */
record Scope(InstanceChain instance, Map<SemanticNode, Expr> bindings) {
  Scope with(Map<SemanticNode, Expr> more) {
    Map<SemanticNode, Expr> all = new HashMap<>(bindings);
    all.putAll(more);
    return new Scope(instance, all);
  }

  Scope in(InstanceChain other) {
    return new Scope(other, bindings);
  }
}
