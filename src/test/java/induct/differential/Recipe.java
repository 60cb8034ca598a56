package induct.differential;

import induct.testing.Tlc;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** A kind of spec. It may first ask TLC about a part of the spec, and write the rest from that. */
interface Recipe {
  Batch.Question question();

  /** The whole spec; empty when the answer is of no use. */
  Optional<Spec> finish(Tlc.Graph answer);

  /** A table in the general focus may take the next of the forms. */
  static Recipe random(Random random, Focus focus, Iterator<Form> forms) {
    return new Menu<Recipe>(random)
        .add(11, () -> new Tabulation(begin(new Draft(random, focus, false)), forms))
        .add(
            focus == Focus.GENERAL ? 4 : 1,
            () -> new Closure(begin(new Draft(random, focus, false))))
        .add(
            focus == Focus.RECURSION ? 20 : 2,
            () -> new FreeForm(begin(new Draft(random, focus, random.nextBoolean()))))
        .pick();
  }

  /** Variables with type invariants, and few enough states. */
  private static Spec begin(Draft draft) {
    double room =
        100.0 / draft.constants.stream().mapToInt(Draft.Constant::count).reduce(1, (a, b) -> a * b);
    int wanted = draft.focus == Focus.GENERAL ? 1 + draft.random.nextInt(3) : 2;
    List<Scope.Variable> variables = new ArrayList<>();
    for (int tries = 0; variables.isEmpty() || (variables.size() < wanted && tries < 6); tries++) {
      Type type = draft.focus.variableType(draft, variables);
      Domain domain = Domain.of(type, draft);
      if (domain.size() <= Math.min(room, draft.focus == Focus.RECORDS ? 10 : 32)) {
        room /= domain.size();
        variables.add(
            new Scope.Variable(List.of("x", "y", "z").get(variables.size()), type, domain));
      }
    }
    return new Spec(draft, variables);
  }
}
