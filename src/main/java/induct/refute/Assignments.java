package induct.refute;

import induct.spec.Binding;
import induct.spec.Branch;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Footprint;
import induct.spec.Op;
import induct.spec.Target;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The conditions of a step that do nothing but name the next value of a variable, as {@code y' = x
 * + 1} does if nothing else in its branch mentions {@code y'}. They cannot make a step impossible,
 * so a search need not encode them: the evaluator finds the value afterwards.
 */
final class Assignments {
  /** {@code variable' = value}, where the value reads only the current state. */
  record Assignment(Variable variable, Expr value) {}

  private final Usage.Finder usages;
  private final IdentityHashMap<Expr, Assignment> byCondition = new IdentityHashMap<>();

  Assignments(List<Branch> branches, Usage.Finder usages) {
    this.usages = usages;
    Set<Variable> entangled = new HashSet<>();
    for (Branch branch : branches) {
      Set<Variable> seen = new HashSet<>();
      for (Expr condition : branch.conditions()) {
        Optional<Assignment> assignment = read(condition);
        assignment.ifPresent(found -> byCondition.put(condition, found));
        Set<Variable> primed =
            assignment.map(found -> Set.of(found.variable())).orElse(usages.of(condition).primed());
        for (Variable variable : primed) {
          if ((!seen.add(variable) && !isRepeated(condition, branch)) || assignment.isEmpty()) {
            entangled.add(variable);
          }
        }
      }
    }
    byCondition.values().removeIf(assignment -> entangled.contains(assignment.variable()));
  }

  /** Whether the condition keeps a variable, and so do all others that mention its next value. */
  private boolean isRepeated(Expr condition, Branch branch) {
    Optional<Variable> kept = Footprint.keptBy(condition);
    return kept.isPresent()
        && branch.conditions().stream()
            .filter(other -> usages.of(other).primed().contains(kept.get()))
            .allMatch(other -> Footprint.keptBy(other).equals(kept));
  }

  private Optional<Assignment> read(Expr condition) {
    for (Binding binding : Binding.in(condition)) {
      Usage source = usages.of(binding.source());
      if (binding.form() == Binding.Form.EQUAL
          && binding.target() instanceof Target.OfVariable target
          && target.primed()
          && !source.unsupported()
          && (source.primed().isEmpty() || hasNoPrime(binding.source()))) {
        return Optional.of(new Assignment(target.variable(), binding.source()));
      }
    }
    return Optional.empty();
  }

  /** A {@link Usage} takes it that any operator parameter, as that of a fold, may prime. */
  private static boolean hasNoPrime(Expr expr) {
    return Exprs.reachable(expr, any -> true).stream()
        .noneMatch(part -> Exprs.is(part, Op.PRIME) || Exprs.is(part, Op.UNCHANGED));
  }

  /** What the condition of one of the branches assigns, if that is all it does. */
  Optional<Assignment> of(Expr condition) {
    return Optional.ofNullable(byCondition.get(condition));
  }
}
