package induct.differential;

import com.google.common.collect.Iterables;
import induct.testing.Tlc;
import java.util.List;
import java.util.Optional;

/** Random predicates, and actions that may break the types, omit a variable or be weakly framed. */
final class FreeForm implements Recipe {
  private final Spec spec;

  FreeForm(Spec spec) {
    this.spec = spec;
    Draft draft = spec.draft;
    Expressions expressions = new Expressions(draft);
    Scope scope = Scope.of(draft, spec.variables);
    spec.invariants.put("Claim1", expressions.subject(Type.Simple.BOOL, scope, 2));
    spec.init = draft.chance(80) ? "TypeOK$ /\\ Claim1$" : "TypeOK$";
    Actions actions = new Actions(draft, expressions);
    if (draft.focus == Focus.GENERAL) {
      addRandomSteps(actions, scope);
    } else {
      spec.variables.forEach(
          changed -> spec.addStep(actions.havocOfOne(changed, spec.variables), Optional.empty()));
    }
  }

  private void addRandomSteps(Actions actions, Scope scope) {
    Draft draft = spec.draft;
    List<Scope.Variable> variables = spec.variables;
    for (int count = 1 + draft.random.nextInt(2); count > 0; count--) {
      boolean omits = variables.size() > 1 && draft.chance(15);
      spec.addStep(
          actions.action(
              scope, variables.subList(0, variables.size() - (omits ? 1 : 0)), draft.chance(40)),
          omits ? Optional.of(Iterables.getLast(variables)) : Optional.empty());
    }
    if (variables.size() > 1 && draft.chance(25)) {
      spec.unwatched = Optional.of(draft.oneOf(variables));
    }
  }

  @Override
  public Batch.Question question() {
    return new Batch.Question(spec, List.of("Claim1"), List.of());
  }

  /**
   * A predicate that never holds makes the claim vacuous, and one that always does tests little.
   */
  @Override
  public Optional<Spec> finish(Tlc.Graph answer) {
    boolean useful =
        answer.rows().contains(List.of("TRUE"))
            && (answer.rows().contains(List.of("FALSE")) || spec.draft.focus == Focus.GENERAL);
    return useful ? Optional.of(spec) : Optional.empty();
  }
}
