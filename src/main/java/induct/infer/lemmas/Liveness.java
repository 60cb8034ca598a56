package induct.infer.lemmas;

import com.google.common.collect.Sets;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Branches;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the local variables of processes, and the labels at which their values are dead: written
 * before they are read again. No lemma needs a dead value, and samples that differ only in those
 * are as good as one. A control variable is known by its use alone: each branch that changes it
 * tests and sets it for one process.
 */
final class Liveness {
  static final Liveness NONE = new Liveness(-1, Map.of());

  private final int control;

  /** By the position of a local variable, the labels at which it is live. */
  private final Map<Integer, Set<Value>> live;

  /**
   * A branch that a process takes at one label.
   *
   * @param to empty if the next label is computed
   */
  private record Edge(Expr self, Value from, Optional<Value> to, List<Expr> conditions) {}

  private Liveness(int control, Map<Integer, Set<Value>> live) {
    this.control = control;
    this.live = live;
  }

  /**
   * @param types the conjuncts that do not count as reading a variable
   */
  static Liveness of(Matrix matrix, List<Conjunct> types) {
    Usage.Finder usages = new Usage.Finder();
    List<Variable> variables = matrix.claim().variables();
    Set<Variable> observed = new HashSet<>();
    matrix.goals().stream()
        .filter(conjunct -> !types.contains(conjunct))
        .map(conjunct -> usages.of(conjunct.formula()))
        .forEach(usage -> observed.addAll(Sets.union(usage.variables(), usage.primed())));
    List<List<Expr>> branches =
        matrix.actions().stream()
            .flatMap(action -> Branches.of(action, usages).stream())
            .map(
                branch ->
                    branch.conditions().stream().filter(condition -> !isFrame(condition)).toList())
            .filter(
                conditions ->
                    conditions.stream().anyMatch(each -> !usages.of(each).primed().isEmpty()))
            .toList();
    for (Variable control : variables) {
      List<Edge> edges =
          branches.stream()
              .flatMap(conditions -> edge(control, conditions, usages).stream())
              .toList();
      List<Expr> elsewhere =
          branches.stream()
              .filter(conditions -> edge(control, conditions, usages).isEmpty())
              .flatMap(List::stream)
              .toList();
      Usage outside = usages.of(new Expr.Builtin(Op.AND, elsewhere, Span.NONE));
      if (!edges.isEmpty() && !outside.primed().contains(control)) {
        Map<Integer, Set<Value>> live = new HashMap<>();
        for (Variable variable : variables) {
          if (!variable.equals(control)
              && !observed.contains(variable)
              && !mentions(outside, variable)
              && edges.stream()
                  .allMatch(
                      edge ->
                          edge.conditions().stream()
                              .allMatch(each -> isOwn(each, variable, edge.self(), usages)))) {
            live.put(variables.indexOf(variable), labelsWhereLive(variable, edges, usages));
          }
        }
        return new Liveness(variables.indexOf(control), live);
      }
    }
    return NONE;
  }

  boolean hidesAny() {
    return !live.isEmpty();
  }

  /** The state with the dead entries taken out of their functions, so that they are undefined. */
  Value[] withoutDead(Value[] state) {
    if (live.isEmpty() || !(state[control] instanceof Table labels)) {
      return state;
    }
    Value[] masked = state.clone();
    live.forEach(
        (variable, where) -> {
          if (state[variable] instanceof Table entries) {
            masked[variable] =
                entries.restricted(
                    process -> labels.get(process).map(where::contains).orElse(true));
          }
        });
    return masked;
  }

  private static boolean isFrame(Expr condition) {
    List<Expr> sides = Exprs.operands(condition, Op.EQUAL);
    return !sides.isEmpty() && Exprs.same(sides.get(0), Exprs.prime(sides.get(1)));
  }

  private static Optional<Edge> edge(Variable control, List<Expr> conditions, Usage.Finder usages) {
    Optional<Expr.Except> update = update(control, conditions);
    boolean changes =
        conditions.stream().anyMatch(each -> usages.of(each).primed().contains(control));
    for (Expr condition : conditions) {
      List<Expr> sides = Exprs.operands(condition, Op.EQUAL);
      List<Expr> access = sides.isEmpty() ? sides : Exprs.operands(sides.get(0), Op.APPLY);
      if (!access.isEmpty()
          && isVariable(access.get(0), control)
          && usages.of(access.get(1)).isConstant()
          && sides.get(1) instanceof Expr.Str label
          && update.map(set -> Exprs.same(set.index(), access.get(1))).orElse(!changes)) {
        Expr next = update.map(Expr.Except::value).orElse(label);
        return Optional.of(
            new Edge(
                access.get(1),
                Values.string(label.value()),
                next instanceof Expr.Str to
                    ? Optional.of(Values.string(to.value()))
                    : Optional.empty(),
                conditions));
      }
    }
    return Optional.empty();
  }

  /** The right side of {@code x' = [x EXCEPT ...]}. */
  private static Optional<Expr.Except> update(Variable variable, List<Expr> conditions) {
    for (Expr condition : conditions) {
      List<Expr> sides = Exprs.operands(condition, Op.EQUAL);
      if (!sides.isEmpty()
          && Exprs.is(sides.get(0), Op.PRIME)
          && isVariable(sides.get(0), variable)
          && sides.get(1) instanceof Expr.Except except
          && isVariable(except.function(), variable)) {
        return Optional.of(except);
      }
    }
    return Optional.empty();
  }

  /** Whether the expression touches the variable at that process alone. */
  private static boolean isOwn(Expr expr, Variable variable, Expr self, Usage.Finder usages) {
    List<Expr> parts = Exprs.children(expr);
    Optional<Expr.Except> update = update(variable, List.of(expr));
    if (!mentions(usages.of(expr), variable)) {
      return true;
    } else if (update.isPresent()) {
      return Exprs.same(update.get().index(), self)
          && isOwn(update.get().value(), variable, self, usages);
    } else if (Exprs.is(expr, Op.APPLY) && isVariable(parts.get(0), variable)) {
      return Exprs.same(parts.get(1), self);
    } else if (expr instanceof Expr.Call call) {
      return !call.definition().recursive()
          && isOwn(Substitution.inline(call), variable, self, usages);
    }
    return !parts.isEmpty() && parts.stream().allMatch(part -> isOwn(part, variable, self, usages));
  }

  private static Set<Value> labelsWhereLive(
      Variable variable, List<Edge> edges, Usage.Finder usages) {
    Set<Value> live = new HashSet<>();
    for (int before = -1; live.size() > before; ) {
      before = live.size();
      for (Edge edge : edges) {
        Optional<Expr.Except> update = update(variable, edge.conditions());
        boolean reads =
            edge.conditions().stream()
                .map(
                    each ->
                        usages.of(
                            update(variable, List.of(each)).map(Expr.Except::value).orElse(each)))
                .anyMatch(
                    usage ->
                        update.isEmpty()
                            ? mentions(usage, variable)
                            : usage.variables().contains(variable)
                                || usage.locals().contains(update.get().at()));
        if (reads || (update.isEmpty() && edge.to().map(live::contains).orElse(!live.isEmpty()))) {
          live.add(edge.from());
        }
      }
    }
    return live;
  }

  private static boolean mentions(Usage usage, Variable variable) {
    return usage.variables().contains(variable) || usage.primed().contains(variable);
  }

  /** In either state. */
  private static boolean isVariable(Expr expr, Variable variable) {
    return Exprs.is(expr, Op.PRIME)
        ? isVariable(Exprs.children(expr).get(0), variable)
        : expr instanceof Expr.VariableRef ref && ref.variable().equals(variable);
  }
}
