package induct.logic.ground;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import induct.logic.Quantifiers;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Term.Forall;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A problem without quantifiers that grows by instances of those that it had. Each universal
 * formula is a Boolean constant in it, which implies the formula's instances.
 *
 * <p>A model of the given formulas is one of the ground problem, if each such constant means its
 * formula and each witness is a counterexample where there is one. That holds whichever instances
 * are added, so nothing that chooses them is trusted.
 */
public final class GroundProblem {

  /** A universal formula, and a ground term for each of its variables. */
  public record Instance(Forall formula, List<Term> terms) {
    public Instance {
      checkArgument(formula.isGround() && terms.stream().allMatch(Term::isGround), "not ground");
      checkArgument(
          Lists.transform(terms, Term::sort)
              .equals(Lists.transform(formula.variables(), Term::sort)),
          "not of the variables' sorts");
    }
  }

  private final Skolemizer skolemizer = Skolemizer.named("ground-problem");
  private final List<Term> given = new ArrayList<>();
  private final Map<Instance, Term> instances = new LinkedHashMap<>();
  private final Map<Term, Term> names = new HashMap<>();
  private final List<Term> definitions = new ArrayList<>();
  private final Set<Term> seen = new HashSet<>();
  private final Map<Term, Set<Instance>> origins = new HashMap<>();
  private final Map<Forall, SearchPlan> plans = new HashMap<>();

  /** Takes in a formula, and gives its ground form. */
  public Term add(Term formula) {
    Term skolemized = skolemizer.apply(formula);
    given.add(skolemized);
    return ground(skolemized, Set.of());
  }

  /** Takes in an instance, and gives the ground formula that states it. */
  public Term add(Instance instance) {
    Term body = skolemizer.apply(Quantifiers.instantiate(instance.formula(), instance.terms()));
    instances.put(instance, body);
    return ground(Terms.implies(instance.formula(), body), origin(instance));
  }

  /** Names the strings of the given formulas, so that a model says which elements they are. */
  public List<Term> definitions() {
    return List.copyOf(definitions);
  }

  /**
   * The given formulas and the instances, with their witnesses named and their quantifiers kept.
   */
  public List<Term> formulas() {
    List<Term> formulas = new ArrayList<>(given);
    instances.forEach((instance, body) -> formulas.add(Terms.implies(instance.formula(), body)));
    return formulas;
  }

  List<Term> given() {
    return Collections.unmodifiableList(given);
  }

  /** The body of each instance, with its witnesses named, in the order of their addition. */
  Map<Instance, Term> instances() {
    return Collections.unmodifiableMap(instances);
  }

  SearchPlan plan(Forall formula) {
    return plans.computeIfAbsent(formula, SearchPlan::of);
  }

  /** The constant that stands for a universal formula or a string. */
  Term name(Term term) {
    return names.computeIfAbsent(
        term, key -> Terms.constant("ground-problem.name." + names.size(), key.sort()));
  }

  /** The instances that make witnesses and that it took to arrive at the term. */
  Set<Instance> origin(Term term) {
    return origins.getOrDefault(term, Set.of());
  }

  /** The same for an instance, which is among them if it makes a witness. */
  Set<Instance> origin(Instance instance) {
    Set<Instance> origin = new HashSet<>(origin(instance.formula()));
    instance.terms().forEach(term -> origin.addAll(origin(term)));
    if (plan(instance.formula()).makesWitnesses()) {
      origin.add(instance);
    }
    return origin;
  }

  private Term ground(Term formula, Set<Instance> origin) {
    Traversal.visit(
        formula,
        seen,
        term -> {
          if (term instanceof Term.Text) {
            definitions.add(Terms.equal(name(term), term));
          } else if (term.isGround() && !Terms.isLiteral(term)) {
            origins.put(term, origin);
          }
        });
    return Traversal.rewrite(
        formula,
        term ->
            term instanceof Forall
                ? Optional.of(name(term))
                : Optional.of(term).filter(part -> part.quantifierDepth() == 0));
  }
}
