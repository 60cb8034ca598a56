package induct.encode.core;

import static induct.logic.Terms.and;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;
import static org.assertj.core.api.Assertions.assertThat;

import induct.encode.core.PathCondition.Tracked;
import induct.host.Cancellation;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The guards that are settled without a solver, and the conditions that are logged for them. */
class PathConditionTest {
  private static final Symbol IS_PROCESS = Symbol.of("isProcess", Sort.BOOL, Sort.VALUE);
  private static final Symbol NEXT = Symbol.of("next", Sort.VALUE, Sort.VALUE);
  private static final Term NIL = Terms.constant("nil", Sort.VALUE);
  private static final Term Q = Terms.constant("q", Sort.VALUE);
  private static final Term.Var P = Terms.fresh(Sort.VALUE);

  private static final Term LINKS =
      forallP(or(not(IS_PROCESS.apply(P)), IS_PROCESS.apply(next(P)), equal(next(P), NIL)));
  private static final Term HAS_NEXT = not(equal(next(Q), NIL));
  private static final Term NEXT_IS_PROCESS = IS_PROCESS.apply(next(Q));

  @Test
  void anEqualityHoldsEitherWayRoundAndIsLoggedAsItWasStated() {
    assertThat(establish(Terms.TRUE, equal(Q, NIL), equal(NIL, Q)))
        .isEqualTo(new Tracked<>(Terms.TRUE, Set.of(equal(Q, NIL))));
    assertThat(establish(Terms.TRUE, not(equal(Q, NIL)), equal(NIL, Q)))
        .isEqualTo(new Tracked<>(Terms.FALSE, Set.of(not(equal(Q, NIL)))));
  }

  @Test
  void oneStepOfResolutionLogsTheHypothesisAndTheGuardsThatItTook() {
    Term path = and(IS_PROCESS.apply(Q), HAS_NEXT, IS_PROCESS.apply(NIL));
    assertThat(establish(LINKS, path, NEXT_IS_PROCESS))
        .isEqualTo(new Tracked<>(Terms.TRUE, Set.of(LINKS, IS_PROCESS.apply(Q), HAS_NEXT)));
  }

  @Test
  void aGuardStaysOpenAndLogsNothingWhileAnotherDisjunctMayHold() {
    for (Term path : List.of(IS_PROCESS.apply(Q), HAS_NEXT)) {
      assertThat(establish(LINKS, path, NEXT_IS_PROCESS))
          .isEqualTo(new Tracked<>(NEXT_IS_PROCESS, Set.of()));
    }
  }

  @Test
  void whatIsSettledFollowsFromWhatIsLogged() {
    Random random = new Random(1);
    int resolved = 0;
    try (Session z3 = Session.withScopes(Map.of(), new Cancellation())) {
      for (int i = 0; i < 2_000; i++) {
        Term hypothesis =
            forallP(or(literal(random, P), literal(random, P), conjunction(random, P)));
        Term path = and(literal(random, Q), literal(random, Q));
        Term guard = random.nextBoolean() ? literal(random, Q) : conjunction(random, Q);
        Tracked<Term> found = establish(hypothesis, path, guard);
        if (Terms.isLiteral(found.result())) {
          Term contrary = found.result().isTrue() ? not(guard) : guard;
          z3.push();
          z3.add(Stream.concat(found.used().stream(), Stream.of(contrary)).toList());
          assertThat(z3.check(new Budget(1_000_000, Duration.ofMinutes(1)), List.of()))
              .as("%s from %s", guard, found.used())
              .isInstanceOf(Answer.Unsatisfiable.class);
          z3.pop();
          resolved += found.used().contains(hypothesis) ? 1 : 0;
        }
      }
    }
    assertThat(resolved).isGreaterThan(10);
  }

  /** With a deadline that has passed, so that no solver is asked. */
  private static Tracked<Term> establish(Term hypothesis, Term path, Term guard) {
    Cancellation passed = new Cancellation();
    passed.cancel();
    PathCondition condition = new PathCondition(new Entailments(passed), () -> passed);
    condition.assume(hypothesis);
    return condition.under(path, () -> condition.track(() -> condition.establish(guard)));
  }

  private static Term conjunction(Random random, Term process) {
    return and(literal(random, process), literal(random, process));
  }

  private static Term literal(Random random, Term process) {
    List<Term> atoms =
        List.of(
            IS_PROCESS.apply(process),
            IS_PROCESS.apply(next(process)),
            equal(next(process), NIL),
            equal(NIL, next(process)));
    Term atom = atoms.get(random.nextInt(atoms.size()));
    return random.nextBoolean() ? atom : not(atom);
  }

  private static Term next(Term process) {
    return NEXT.apply(process);
  }

  private static Term forallP(Term body) {
    return Quantifiers.forall(List.of(P), body);
  }
}
