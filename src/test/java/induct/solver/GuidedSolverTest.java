package induct.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import induct.host.Cancellation;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Forall;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.logic.ground.GroundProblem.Instance;
import induct.testing.Verifying;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class GuidedSolverTest {
  private static final Budget BUDGET = new Budget(100_000, Verifying.AMPLE);
  private static final Symbol NODE = Symbol.of("node", Sort.BOOL, Sort.VALUE);
  private static final Symbol RED = Symbol.of("red", Sort.BOOL, Sort.VALUE);
  private static final Symbol EDGE = Symbol.of("edge", Sort.BOOL, Sort.VALUE, Sort.VALUE);
  private static final Symbol RANK = Symbol.of("rank", Sort.INT, Sort.VALUE);
  private static final Term ROOT = Terms.constant("root", Sort.VALUE);

  private static final Term START =
      Terms.and(NODE.apply(ROOT), Terms.equal(RANK.apply(ROOT), Terms.ZERO));
  private static final Term ENDLESS = everyNode(x -> someNode(y -> EDGE.apply(x, y)));
  private static final Term RISING =
      everyNode(
          x ->
              everyNode(
                  y -> Terms.implies(EDGE.apply(x, y), Terms.less(RANK.apply(x), RANK.apply(y)))));
  private static final Term BOUNDED = everyNode(x -> Terms.less(RANK.apply(x), Terms.number(6)));

  private final Cancellation cancellation = new Cancellation();
  private final List<Term> certificate = new ArrayList<>();

  private static Term everyNode(UnaryOperator<Term> claim) {
    Var x = Terms.fresh(Sort.VALUE);
    return Quantifiers.forall(List.of(x), Terms.implies(NODE.apply(x), claim.apply(x)));
  }

  private static Term someNode(UnaryOperator<Term> claim) {
    return Terms.not(everyNode(x -> Terms.not(claim.apply(x))));
  }

  private Answer check(Term asserted, Term... assumed) {
    return Solver.guided(cancellation, certificate::addAll)
        .check(List.of(asserted), List.of(assumed), Map.of(), BUDGET);
  }

  @Test
  void followsAChainOfWitnessesAndNamesWhatItUsed() {
    assertThat(check(START, ENDLESS, everyNode(RED::apply), RISING, BOUNDED))
        .isEqualTo(new Answer.Unsatisfiable(List.of(ENDLESS, RISING, BOUNDED)));
    assertThat(Solver.z3(cancellation).check(certificate, List.of(), Map.of(), BUDGET))
        .isInstanceOf(Answer.Unsatisfiable.class);
  }

  @Test
  void stopsAtItsEffortWhereEveryModelIsInfinite() {
    assertThat(check(START, ENDLESS, RISING))
        .isInstanceOfSatisfying(
            Answer.Undecided.class, open -> assertThat(open.cause()).isEqualTo(Answer.Cause.LIMIT));
    assertThat(certificate).isEmpty();
  }

  @Test
  void givesUpOnAModelThatBreaksNoInstance() {
    assertThat(check(START, RISING, BOUNDED))
        .isEqualTo(new Answer.Undecided(Answer.Cause.INCOMPLETE, ""));
  }

  @Test
  void aQuantifierUnderAConditionBindsOnlyWhereThatHolds() {
    Term allRed = everyNode(RED::apply);
    Term start = Terms.and(START, Terms.not(RED.apply(ROOT)));
    Term either = Terms.or(allRed, BOUNDED);
    Term unbounded = Terms.not(BOUNDED);
    assertThat(check(start, either)).isInstanceOf(Answer.Undecided.class);
    assertThat(check(start, either, unbounded))
        .isEqualTo(new Answer.Unsatisfiable(List.of(either, unbounded)));
  }

  @Test
  void isUndecidedOnceCancelled() {
    cancellation.cancel();
    assertThat(check(START, ENDLESS, RISING, BOUNDED)).isInstanceOf(Answer.Undecided.class);
  }

  @Test
  void anInstanceHasOneGroundTermOfTheRightSortForEachVariable() {
    for (List<Term> terms :
        List.<List<Term>>of(List.of(), List.of(Terms.ZERO), List.of(Terms.fresh(Sort.VALUE)))) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Instance((Forall) BOUNDED, terms));
    }
  }
}
