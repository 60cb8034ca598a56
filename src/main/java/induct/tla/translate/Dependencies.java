package induct.tla.translate;

import induct.tla.parse.Nodes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SymbolNode;

/**
 * What each definition depends on, through all that it calls. A unit is a definition or an
 * expression. Its free symbols are the constants, variables and outer bound names that it reaches;
 * an {@code @} is represented by its EXCEPT clause, and the ENABLED operator counts as well.
 */
final class Dependencies {
  private final Map<SemanticNode, Set<SemanticNode>> free = new HashMap<>();
  private final Map<SemanticNode, Set<SemanticNode>> callees = new HashMap<>();
  private final Set<SemanticNode> settled = new HashSet<>();
  private final Set<SemanticNode> nearCycle = new HashSet<>();
  private final Set<SemanticNode> visited = new HashSet<>();
  private final Set<SemanticNode> open = new HashSet<>();
  private boolean cyclic;
  private boolean grown;

  /** In the order of first use. Recursion makes this a least fixed point. */
  Set<SemanticNode> free(SemanticNode unit) {
    if (!settled.contains(unit)) {
      do {
        visited.clear();
        cyclic = false;
        grown = false;
        visit(unit);
      } while (cyclic && grown);
      settled.addAll(visited);
      if (cyclic) {
        nearCycle.addAll(visited);
      }
    }
    return free.getOrDefault(unit, Set.of());
  }

  /** The definitions that the unit's own text calls. */
  Set<SemanticNode> callees(SemanticNode unit) {
    free(unit);
    return callees.getOrDefault(unit, Set.of());
  }

  boolean isOnCycle(SemanticNode unit) {
    Deque<SemanticNode> pending = new ArrayDeque<>(callees(unit));
    Set<SemanticNode> reached = new HashSet<>();
    while (nearCycle.contains(unit) && !pending.isEmpty()) {
      SemanticNode callee = pending.pop();
      if (reached.add(callee)) {
        pending.addAll(callees(callee));
      }
    }
    return reached.contains(unit);
  }

  private Set<SemanticNode> visit(SemanticNode unit) {
    Set<SemanticNode> known = free.computeIfAbsent(unit, key -> new LinkedHashSet<>());
    if (settled.contains(unit) || !visited.add(unit)) {
      cyclic |= open.contains(unit);
      return known;
    }
    open.add(unit);
    Set<SemanticNode> found = new LinkedHashSet<>();
    collect(Nodes.body(unit), found, callees.computeIfAbsent(unit, key -> new HashSet<>()));
    Nodes.parameters(unit).forEach(found::remove);
    grown |= known.addAll(found);
    open.remove(unit);
    return known;
  }

  private void collect(
      @Nullable SemanticNode node, Set<SemanticNode> found, Set<SemanticNode> calls) {
    if (node instanceof OpApplNode application) {
      mention(application.getOperator(), found, calls);
      for (SemanticNode child : Nodes.listOf(application.getBdedQuantBounds())) {
        collect(child, found, calls);
      }
      for (SemanticNode child : application.getArgs()) {
        collect(child, found, calls);
      }
      Nodes.bound(application).forEach(found::remove);
      found.remove(application);
    } else if (node instanceof OpArgNode argument) {
      mention(argument.getOp(), found, calls);
    } else if (node instanceof AtNode at) {
      found.add(at.getExceptComponentRef());
    } else if (node instanceof LetInNode let) {
      collect(let.getBody(), found, calls);
    } else if (node instanceof LabelNode label) {
      collect(label.getBody(), found, calls);
    } else if (node != null) {
      Nodes.substituted(node).ifPresent(in -> collectSubstituted(in, found, calls));
    }
  }

  private void collectSubstituted(
      Nodes.Substituted in, Set<SemanticNode> found, Set<SemanticNode> calls) {
    Set<SemanticNode> inner = new LinkedHashSet<>();
    collect(in.body(), inner, calls);
    for (Subst substitution : in.substitutions()) {
      if (inner.remove(substitution.getOp())) {
        collect(substitution.getExpr(), found, calls);
      }
    }
    found.addAll(inner);
  }

  private void mention(SymbolNode symbol, Set<SemanticNode> found, Set<SemanticNode> calls) {
    if (Nodes.isDefined(symbol)) {
      calls.add(symbol);
      found.addAll(visit(symbol));
    } else if (symbol.getKind() != ASTConstants.BuiltInKind || isEnabled(symbol)) {
      found.add(symbol);
    }
  }

  static boolean isEnabled(SemanticNode node) {
    return node instanceof OpDefNode operator && operator.getName().equals("ENABLED");
  }

  /** Whether a free symbol is a parameter, a bound variable or an {@code @}. */
  static boolean isBoundName(SemanticNode symbol) {
    return symbol instanceof FormalParamNode || symbol instanceof OpApplNode;
  }
}
