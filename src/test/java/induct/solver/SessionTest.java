package induct.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import induct.host.Cancellation;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Terms;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Scopes, cores, models and limits of the incremental solver. */
class SessionTest {
  private static final Budget AMPLE = new Budget(10_000_000, Duration.ofMinutes(2));
  private static final Term N = Terms.constant("n", Sort.INT);

  private final Cancellation cancellation = new Cancellation();
  private final Session session = Session.withScopes(Map.of(), cancellation);

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void stringsStayDistinctAfterTheScopeThatBroughtThem() {
    Term s = Terms.constant("s", Sort.STRING);
    for (int i = 0; i < 2; i++) {
      session.push();
      session.add(List.of(Terms.equal(s, Terms.text("a")), Terms.equal(s, Terms.text("b"))));
      assertThat(session.check(AMPLE, List.of())).isInstanceOf(Answer.Unsatisfiable.class);
      session.pop();
      assertThat(session.check(AMPLE, List.of())).isInstanceOf(Answer.Satisfiable.class);
    }
  }

  @Test
  void aCoreLeavesOutWhatIsNotNeeded() {
    List<Term> assumed =
        List.of(
            Terms.less(N, Terms.ZERO),
            Terms.constant("other", Sort.BOOL),
            Terms.less(Terms.ZERO, N));
    assertThat(session.check(AMPLE, assumed))
        .isEqualTo(new Answer.Unsatisfiable(List.of(assumed.get(0), assumed.get(2))));
    assertThat(session.check(AMPLE, assumed.subList(0, 2))).isInstanceOf(Answer.Satisfiable.class);
  }

  @Test
  void aFormulaCanBeAssumedAgainAfterTheScopeThatFirstAssumedIt() {
    session.push();
    assertThat(session.check(AMPLE, List.of(Terms.FALSE))).isInstanceOf(Answer.Unsatisfiable.class);
    session.pop();
    assertThat(session.check(AMPLE, List.of(Terms.less(N, Terms.ZERO))))
        .isInstanceOf(Answer.Satisfiable.class);
    assertThat(session.check(AMPLE, List.of(Terms.FALSE))).isInstanceOf(Answer.Unsatisfiable.class);
  }

  @Test
  void aModelOutlivesLaterChecksButNotTheSession() {
    assertThat(session.check(AMPLE, List.of(Terms.equal(N, Terms.ONE))))
        .isInstanceOf(Answer.Satisfiable.class);
    UnaryOperator<Term> model = session.model();
    assertThat(session.check(AMPLE, List.of(Terms.equal(N, Terms.ZERO))))
        .isInstanceOf(Answer.Satisfiable.class);
    assertThat(model.apply(N)).isEqualTo(Terms.ONE);
    session.close();
    assertThatThrownBy(() -> model.apply(Terms.constant("unread", Sort.INT)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aModelHasIntegersOfAnySize() {
    Term huge = Terms.number(BigInteger.TEN.pow(30).negate());
    session.add(List.of(Terms.equal(N, huge)));
    assertThat(session.check(AMPLE, List.of())).isInstanceOf(Answer.Satisfiable.class);
    assertThat(session.model().apply(Terms.plus(N, 1))).isEqualTo(Terms.plus(huge, 1));
  }

  @Test
  void aSpentBudgetDecidesNothingAndSpoilsNothing() {
    session.add(List.of(Terms.equal(Terms.times(N, N), Terms.number(49))));
    assertThat(session.check(new Budget(1, AMPLE.time()), List.of()))
        .isInstanceOf(Answer.Undecided.class);
    assertThat(session.check(AMPLE, List.of())).isInstanceOf(Answer.Satisfiable.class);
  }

  @Test
  void aLimitIsNeverTakenForIncompleteness() {
    Term.Var x = Terms.fresh(Sort.INT);
    Term value = Symbol.applied("f", Sort.INT, List.of(x));
    List<Term> positive = List.of(Quantifiers.forall(List.of(x), Terms.less(Terms.ZERO, value)));
    Answer answer = Answer.STOPPED;
    for (int effort = 1; answer instanceof Answer.Undecided undecided; effort += 5) {
      assertThat(undecided.cause()).isEqualTo(Answer.Cause.LIMIT);
      try (Session fresh = Session.withScopes(Map.of(), cancellation)) {
        fresh.add(positive);
        answer = fresh.check(new Budget(effort, AMPLE.time()), List.of());
      }
    }
    assertThat(answer).isInstanceOf(Answer.Satisfiable.class);

    session.configure(Map.of("mbqi", "false"));
    session.add(positive);
    assertThat(session.check(AMPLE, List.of()))
        .isInstanceOfSatisfying(
            Answer.Undecided.class,
            undecided -> assertThat(undecided.cause()).isEqualTo(Answer.Cause.INCOMPLETE));
  }

  @Test
  void scopesStringsCoresAndModelsOutliveASpentBudget() {
    Term word = Terms.constant("word", Sort.STRING);
    Term isA = Terms.equal(word, Terms.text("a"));
    Term isB = Terms.equal(word, Terms.text("b"));
    Term negative = Terms.less(N, Terms.ZERO);
    session.add(List.of(Terms.equal(Terms.times(N, N), Terms.number(49))));
    assertThat(session.check(AMPLE, List.of(negative))).isInstanceOf(Answer.Satisfiable.class);
    UnaryOperator<Term> model = session.model();
    session.push();
    session.add(List.of(Terms.not(negative)));
    assertThat(session.check(new Budget(1, AMPLE.time()), List.of()))
        .isInstanceOf(Answer.Undecided.class);
    session.push();
    session.add(List.of(isA));

    assertThat(session.check(AMPLE, List.of(isB)))
        .isEqualTo(new Answer.Unsatisfiable(List.of(isB)));
    session.pop();
    assertThat(session.check(AMPLE, List.of(isB, negative)))
        .isEqualTo(new Answer.Unsatisfiable(List.of(negative)));
    session.pop();
    assertThat(session.check(AMPLE, List.of(isB, negative))).isInstanceOf(Answer.Satisfiable.class);
    assertThat(model.apply(N)).isEqualTo(Terms.number(-7));
  }

  @Test
  void aMatchingLoopEndsWithItsBudgetAndDoesNotRunInAPush() {
    Symbol member = Symbol.of("member", Sort.BOOL, Sort.VALUE, Sort.VALUE);
    Term.Var x = Terms.fresh(Sort.VALUE);
    Term.Var y = Terms.fresh(Sort.VALUE);
    Term.Var z = Terms.fresh(Sort.VALUE);
    Term witness = Symbol.applied("witness", Sort.VALUE, List.of(x, y, z));
    Term seed = Terms.constant("seed", Sort.VALUE);
    session.add(List.of(member.apply(seed, seed)));
    session.add(
        List.of(
            Quantifiers.forall(
                List.of(x, y, z),
                Terms.and(member.apply(witness, x), member.apply(z, witness)),
                List.of(member.apply(x, y), member.apply(z, y)))));
    session.push();
    assertThat(session.check(new Budget(50_000, AMPLE.time()), List.of()))
        .isInstanceOf(Answer.Undecided.class);
    session.push();
    session.add(List.of(Terms.not(member.apply(seed, seed))));
    assertThat(session.check(AMPLE, List.of())).isInstanceOf(Answer.Unsatisfiable.class);
  }

  @Test
  void nothingIsDecidedAfterCancellation() {
    session.add(List.of(Terms.FALSE));
    cancellation.cancel();
    assertThat(session.check(AMPLE, List.of())).isEqualTo(Answer.STOPPED);
  }
}
