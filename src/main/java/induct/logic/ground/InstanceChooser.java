package induct.logic.ground;

import induct.logic.Interpretation;
import induct.logic.Term;
import induct.logic.Term.Forall;
import induct.logic.ground.GroundProblem.Instance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the instances to add to a {@link GroundProblem}, among those that one of its models
 * breaks. So {@code \A x : \E y : P} gets a new witness only where the model has none, while
 * E-matching makes one for every x, and then for every witness.
 *
 * <p>It takes the instances that make no witness, and of the others those that rest on the fewest
 * witnesses. That keeps the search close to the terms of the goal.
 */
public final class InstanceChooser {
  /** How many to take of each of the two kinds. */
  private static final int MAX_INSTANCES = 500;

  /** What it counts, in witnesses, to try a compound term for a variable that nothing guides. */
  private static final int GUESS = 3;

  /** The same for an instance that is not anchored. It is taken only if no other is left. */
  private static final int LAST_RESORT = 100;

  /** What choosing and stating an instance costs, in steps of evaluation. */
  private static final long INSTANCE = 100;

  private final GroundProblem problem;
  private final Allowance allowance;
  private final Fragment fragment;
  private final FailureSearch search;
  private final Set<Instance> free = new LinkedHashSet<>();
  private final Set<Instance> cheapest = new LinkedHashSet<>();
  private int leastCost = Integer.MAX_VALUE;

  private InstanceChooser(GroundProblem problem, Interpretation model, Allowance allowance) {
    this.problem = problem;
    this.allowance = allowance;
    this.fragment = new Fragment(problem, model, allowance);
    this.search = new FailureSearch(problem, fragment, allowance);
  }

  /** New instances against the model. They may be too few if the allowance is spent. */
  public static List<Instance> against(
      Interpretation model, GroundProblem problem, Allowance allowance) {
    return new InstanceChooser(problem, model, allowance).choose();
  }

  private List<Instance> choose() {
    problem.given().forEach(fragment::include);
    includeNeededInstances();
    for (Forall formula : fragment.universals()) {
      search.forEachFailure(formula, this::consider);
    }
    List<Instance> chosen = new ArrayList<>(free);
    if (free.isEmpty() || leastCost < LAST_RESORT) {
      chosen.addAll(cheapest);
    }
    allowance.spend(INSTANCE * chosen.size());
    return chosen;
  }

  /**
   * What was added against other models stays out, with its witnesses, unless this one needs it.
   */
  private void includeNeededInstances() {
    Map<Instance, Term> waiting = new LinkedHashMap<>(problem.instances());
    for (boolean grows = true; grows && !allowance.isSpent(); ) {
      grows = false;
      for (Map.Entry<Instance, Term> each : List.copyOf(waiting.entrySet())) {
        if (search.needs(each.getKey())) {
          fragment.include(each.getValue());
          waiting.remove(each.getKey());
          grows = true;
        }
      }
    }
  }

  private void consider(Instance instance, boolean isFalse) {
    if (problem.instances().containsKey(instance)) {
      return;
    }
    int cost = cost(instance, isFalse);
    if (cost > 0 && cost < leastCost) {
      leastCost = cost;
      cheapest.clear();
    }
    Set<Instance> kind = cost == 0 ? free : cheapest;
    if (cost <= leastCost && kind.size() < MAX_INSTANCES) {
      kind.add(instance);
    }
  }

  private int cost(Instance instance, boolean isFalse) {
    SearchPlan plan = problem.plan(instance.formula());
    int cost = isFalse || search.isAnchored(instance) ? 0 : LAST_RESORT;
    if (plan.makesWitnesses()) {
      for (Term variable : plan.unguided()) {
        Term term = instance.terms().get(instance.formula().variables().indexOf(variable));
        cost += term.operands().isEmpty() ? 0 : GUESS;
      }
    }
    return cost == 0 && !plan.makesWitnesses() ? 0 : cost + problem.origin(instance).size();
  }
}
