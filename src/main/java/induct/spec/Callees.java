package induct.spec;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How a written expression refers to the definitions that it calls. One that the module has no name
 * for is inlined if it is called once and is not recursive, and otherwise is defined by a LET.
 */
final class Callees {
  private final Map<Definition, String> moduleNames;
  private final Names names;
  private final Multiset<Definition> calls = HashMultiset.create();
  private final Map<Definition, String> letNames = new HashMap<>();
  private final Map<Definition, Expr> lets = new LinkedHashMap<>();
  private final Expr body;

  /**
   * @param moduleNames the definitions that the module can call, with their names there
   * @param names is told of the names that the expression mentions, and of those of the LET
   */
  Callees(Expr expr, Map<Definition, String> moduleNames, Names names) {
    this.moduleNames = moduleNames;
    this.names = names;
    names.useFreeNames(expr);
    for (Expr each : Exprs.reachable(expr, callee -> !moduleNames.containsKey(callee))) {
      if (each instanceof Expr.Call call) {
        calls.add(call.definition());
        Optional.ofNullable(moduleNames.get(call.definition())).ifPresent(names::use);
      } else if (each instanceof Expr.Builtin builtin) {
        names.use(Operator.of(builtin.op()).symbol());
      }
    }
    this.body = inline(expr);
  }

  /** The definitions of the LET with their bodies, each after those that it calls. */
  Map<Definition, Expr> lets() {
    return Collections.unmodifiableMap(lets);
  }

  /** The expression that follows the LET, which calls only definitions with a name. */
  Expr body() {
    return body;
  }

  String nameOf(Definition callee) {
    return requireNonNull(letNames.getOrDefault(callee, moduleNames.get(callee)));
  }

  private Expr inline(Expr expr) {
    return Substitution.rewrite(
        expr,
        each -> {
          if (each instanceof Expr.Call call && !moduleNames.containsKey(call.definition())) {
            Definition callee = call.definition();
            if (calls.count(callee) == 1 && !callee.recursive()) {
              return Optional.of(Substitution.inline(call));
            } else if (!letNames.containsKey(callee)) {
              letNames.put(callee, names.fresh(callee.name().replace('!', '_'), "Op"));
              lets.put(callee, inline(callee.body()));
            }
          }
          return Optional.empty();
        });
  }
}
