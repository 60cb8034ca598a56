package induct.logic;

import induct.logic.Symbol.Standard;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Gives Skolem constants, called witnesses here, to the existential quantifiers that stand under no
 * universal one. The result is satisfiable exactly when the formula is, and implies it.
 */
public final class Skolemizer {
  /** An assumption literal: where it is true, integer witnesses are taken to be the least ones. */
  public static final Term LEAST = Terms.constant("least.witnesses", Sort.BOOL);

  private final String prefix;
  private final boolean offersLeast;
  private final Map<Term, Term> done = new HashMap<>();
  private int count;

  private Skolemizer(String prefix, boolean offersLeast) {
    this.prefix = prefix;
    this.offersLeast = offersLeast;
  }

  /** Skolemizers whose results meet in one query need different prefixes. */
  public static Skolemizer named(String prefix) {
    return new Skolemizer(prefix, false);
  }

  /** One whose results mention {@link #LEAST}. This gives a goal its induction hypothesis. */
  public static Skolemizer offeringLeast(String prefix) {
    return new Skolemizer(prefix, true);
  }

  /** The formula with TRUE or FALSE for {@link #LEAST}. */
  public static Term withLeast(Term formula, boolean least) {
    return Traversal.rewrite(
        formula, term -> term.equals(LEAST) ? Optional.of(Terms.bool(least)) : Optional.empty());
  }

  /** Whether the term is a Skolem constant. */
  public static boolean isWitness(Term term) {
    return term instanceof Term.Application constant
        && term.operands().isEmpty()
        && constant.symbol().role().isSkolem();
  }

  public Term apply(Term formula) {
    if (formula.quantifierDepth() == 0) {
      return formula;
    }
    Term result = done.get(formula);
    if (result == null) {
      result = rewrite(formula);
      done.put(formula, result);
    }
    return result;
  }

  private Term rewrite(Term formula) {
    boolean negated = formula.is(Operator.NOT);
    Term core = negated ? formula.operand(0) : formula;
    UnaryOperator<Term> signed = term -> apply(negated ? Terms.not(term) : term);
    if (core instanceof Forall forall) {
      return negated ? witness(forall) : formula;
    } else if (core.is(Operator.AND) || core.is(Operator.OR)) {
      List<Term> operands = core.operands().stream().map(signed).toList();
      return core.is(Operator.AND) != negated ? Terms.and(operands) : Terms.or(operands);
    } else if (core.is(Operator.ITE)) {
      return cases(core.operand(0), signed.apply(core.operand(1)), signed.apply(core.operand(2)));
    } else if (core.is(Operator.EQUAL) && core.operand(0).sort() == Sort.BOOL) {
      return cases(
          core.operand(0), signed.apply(core.operand(1)), signed.apply(Terms.not(core.operand(1))));
    }
    return formula;
  }

  private Term cases(Term test, Term then, Term otherwise) {
    return Terms.or(Terms.and(apply(test), then), Terms.and(apply(Terms.not(test)), otherwise));
  }

  private Term witness(Forall refuted) {
    List<Term> constants = new ArrayList<>();
    for (Var variable : refuted.variables()) {
      String name = prefix + ".witness." + count++;
      constants.add(Symbol.applied(name, Standard.SKOLEM, variable.sort(), List.of()));
    }

    Term instance = apply(Terms.not(Quantifiers.instantiate(refuted, constants)));
    return offersLeast
        ? Terms.and(instance, Terms.implies(LEAST, minimality(refuted, constants)))
        : instance;
  }

  /**
   * Integers that are bounded below have a least one among any that fail, so the witnesses can be
   * chosen one after the other, each as small as those before it allow.
   */
  private static Term minimality(Forall refuted, List<Term> constants) {
    List<Term> conjuncts = new ArrayList<>();
    List<Term> values = new ArrayList<>(Quantifiers.freshCopies(constants));
    for (int i = 0; i < constants.size(); i++) {
      Term body = Quantifiers.instantiate(refuted, values);
      if (values.get(i) instanceof Var variable
          && variable.sort() == Sort.INT
          && isBoundedBelow(variable, body)) {
        conjuncts.add(
            Quantifiers.forall(
                body.free(), Terms.implies(Terms.less(variable, constants.get(i)), body)));
        Term predecessor =
            Traversal.substitute(
                body, List.of(variable), List.of(Terms.plus(constants.get(i), -1)));
        conjuncts.add(Quantifiers.forall(predecessor.free(), predecessor));
        values.set(i, constants.get(i));
      }
    }
    return Terms.and(conjuncts);
  }

  private static boolean isBoundedBelow(Var variable, Term body) {
    for (Term premise : Terms.conjuncts(Terms.not(body))) {
      boolean strict = premise.is(Operator.NOT);
      Term atom = strict ? premise.operand(0) : premise;
      if (atom.is(Operator.AT_MOST)
          && atom.operand(strict ? 0 : 1).equals(variable)
          && atom.operand(strict ? 1 : 0).isGround()) {
        return true;
      }
    }
    return false;
  }
}
