package induct.differential;

import induct.testing.Tlc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** A kind of spec. It may first ask TLC about a part of the spec, and write the rest from that. */
interface Recipe {
  Batch.Question question();

  /** The whole spec; empty when the answer is of no use. */
  Optional<Spec> finish(Tlc.Graph answer);

  static Recipe random(Random random) {
    return new Menu<Recipe>(random)
        .add(11, () -> new Tabulation(begin(new Draft(random, false))))
        .add(5, () -> new Closure(begin(new Draft(random, false))))
        .add(3, () -> new FreeForm(begin(new Draft(random, random.nextBoolean()))))
        .pick();
  }

  /** Variables with type invariants, and few enough states. */
  private static Spec begin(Draft draft) {
    double room =
        100.0 / draft.constants.stream().mapToInt(Draft.Constant::count).reduce(1, (a, b) -> a * b);
    int wanted = 1 + draft.random.nextInt(3);
    List<Scope.Variable> variables = new ArrayList<>();
    for (int tries = 0; variables.isEmpty() || (variables.size() < wanted && tries < 6); tries++) {
      Type type = draft.type(2);
      Domain domain = Domain.of(type, draft);
      if (domain.size() <= Math.min(room, 32)) {
        room /= domain.size();
        variables.add(
            new Scope.Variable(List.of("x", "y", "z").get(variables.size()), type, domain));
      }
    }
    return new Spec(draft, variables);
  }
}
