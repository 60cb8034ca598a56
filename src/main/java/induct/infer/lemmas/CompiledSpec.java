package induct.infer.lemmas;

import induct.refute.Violations;
import induct.spec.Action;
import induct.spec.Branches;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The actions and conjuncts of a matrix, ready for random walks on any thread.
 *
 * @param interpreted the actions with a branch that could not be compiled
 * @param steps what the properties require of each step
 */
record CompiledSpec(
    Matrix matrix,
    Liveness liveness,
    List<Stepper> steppers,
    List<Action> interpreted,
    List<Code> conjuncts,
    List<Code> steps,
    Violations violations) {
  static CompiledSpec of(Matrix matrix, Liveness liveness) {
    List<Variable> variables = matrix.claim().variables();
    Usage.Finder usages = new Usage.Finder();
    List<Stepper> steppers = new ArrayList<>();
    List<Action> interpreted = new ArrayList<>();
    for (Action action : matrix.actions()) {
      List<Optional<Stepper>> branches =
          Branches.of(action, usages).stream()
              .map(branch -> Stepper.of(action, branch, variables, usages))
              .toList();
      branches.forEach(branch -> branch.ifPresent(steppers::add));
      if (branches.contains(Optional.<Stepper>empty())) {
        interpreted.add(action);
      }
    }
    ExprCompiler compiler = new ExprCompiler(variables);
    return new CompiledSpec(
        matrix,
        liveness,
        steppers,
        interpreted,
        matrix.conjuncts().stream()
            .map(each -> compiler.compile(each.formula(), List.of()))
            .toList(),
        matrix.required(Obligation.Step.class).stream()
            .map(each -> compiler.compile(each.formula(), List.of()))
            .toList(),
        new Violations(matrix));
  }
}
