package induct;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.finite.FiniteEncoder;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Model;
import induct.finite.Move;
import induct.finite.Reading;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.Env;
import induct.host.Cancellation;
import induct.host.Threads;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.ProofResult;
import induct.prove.ProofSession;
import induct.prove.Prover;
import induct.solver.Answer;
import induct.solver.Cvc5;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Goal;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Premises;
import induct.spec.Span;
import induct.testing.SmallSpec;
import induct.testing.Verifying;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The prover and the finite encoder, called in a loop and held against each other. */
class EnginesTest {
  private static final String TICKETS =
      """
      CONSTANT Proc
      VARIABLES pc, ticket, next, serving
      Init == pc = [p \\in Proc |-> "idle"] /\\ ticket = [p \\in Proc |-> 0] /\\ next = 0 /\\ serving = 0
      Go(p, from, to) == pc[p] = from /\\ pc' = [pc EXCEPT ![p] = to]
      Take(p) == Go(p, "idle", "wait") /\\ ticket' = [ticket EXCEPT ![p] = next] /\\ next' = next + 1 /\\ UNCHANGED serving
      Enter(p) == Go(p, "wait", "cs") /\\ ticket[p] = serving /\\ UNCHANGED <<ticket, next, serving>>
      Leave(p) == Go(p, "cs", "idle") /\\ serving' = serving + 1 /\\ UNCHANGED <<ticket, next>>
      Next == \\E p \\in Proc : Take(p) \\/ Enter(p) \\/ Leave(p)
      Types == /\\ pc \\in [Proc -> {"idle", "wait", "cs"}] /\\ ticket \\in [Proc -> Nat]
               /\\ next \\in Nat /\\ serving \\in Nat
      Issued == \\A p \\in Proc : pc[p] # "idle" => ticket[p] < next
      Served == \\A p \\in Proc : pc[p] = "cs" => ticket[p] = serving
      Unique == \\A p, q \\in Proc : pc[p] # "idle" /\\ pc[q] # "idle" /\\ ticket[p] = ticket[q] => p = q
      Behind == serving <= next
      Mutex == \\A p, q \\in Proc : pc[p] = "cs" /\\ pc[q] = "cs" => p = q
      """;

  private static final int TYPES = 4;

  private static final Prover.Supervisor UNWATCHED =
      new Prover.Supervisor() {
        @Override
        public <T> T encoding(Supplier<T> work) {
          return work.get();
        }

        @Override
        public <T> T solving(Duration limit, Supplier<T> work) {
          return work.get();
        }
      };

  private final Cancellation cancellation = new Cancellation();
  private final Allowance allowance = Allowance.ofRound(2, cancellation);
  private Matrix matrix;
  private Prover prover;
  private List<Conjunct> types;
  private List<Conjunct> lemmas;

  @BeforeEach
  void read(@TempDir Path folder) {
    matrix =
        SmallSpec.matrix(
            folder,
            TICKETS,
            List.of("Types", "Issued", "Served", "Unique", "Behind", "Mutex"),
            List.of());
    types = matrix.invariant().subList(0, TYPES);
    lemmas = matrix.invariant().subList(TYPES, matrix.invariant().size());
    prover =
        new Prover(
            matrix.claim(),
            Verifying.AMPLE,
            false,
            new Cvc5(cancellation),
            UNWATCHED,
            cancellation);
  }

  @AfterEach
  void close() {
    cancellation.cancel();
  }

  /** Each lemma before the step, and its violation after it. */
  private record Step(Move move, Map<Conjunct, Term> before, Map<Conjunct, Term> violated) {}

  @Test
  void theyAgreeOnEveryGoalUnderEverySubsetOfTheLemmas() {
    List<Boolean> proved = new ArrayList<>();
    for (Action action : matrix.actions()) {
      Premises typed = Premises.ofStep(types, action);
      Instance instance =
          new Instances(matrix).get(new Stage(Reading.NATURAL, 3), typed, allowance);
      Instance.Encoded<Step> encoded =
          instance.encode(allowance, encoder -> encode(encoder, instance, typed));
      try (FiniteSession finite = new FiniteSession(allowance)) {
        finite.push(encoded.constraints());
        for (Set<Conjunct> subset : Sets.powerSet(new LinkedHashSet<>(lemmas))) {
          List<Conjunct> hypotheses = Stream.concat(types.stream(), subset.stream()).toList();
          try (ProofSession session = prover.open(Premises.ofStep(hypotheses, action), true)) {
            for (Conjunct goal : lemmas) {
              ProofResult result = session.firstPass(List.of(new Goal(goal, true))).get(0);
              proved.add(result instanceof ProofResult.Proof);
              compare(result, hypotheses, goal, finite, encoded.result(), instance);
            }
          }
        }
      }
    }
    assertThat(proved).hasSize(3 * 32 * 5).contains(true, false);
  }

  private Step encode(FiniteEncoder encoder, Instance instance, Premises premises) {
    Move move = instance.move(encoder, premises);
    encoder.store.constrain(move.formula());
    Env env = instance.after(move, premises);
    return new Step(
        move,
        Maps.toMap(
            lemmas,
            lemma ->
                Terms.not(
                    encoder.formulas.expanding(
                        () -> encoder.formulas.fails(lemma.formula(), env)))),
        Maps.toMap(lemmas, lemma -> encoder.formulas.fails(new Goal(lemma, true).formula(), env)));
  }

  private void compare(
      ProofResult result,
      List<Conjunct> hypotheses,
      Conjunct goal,
      FiniteSession finite,
      Step step,
      Instance instance) {
    Function<Collection<Conjunct>, List<Term>> query =
        chosen ->
            Stream.concat(
                    lemmas.stream().filter(chosen::contains).map(step.before()::get),
                    Stream.of(step.violated().get(goal)))
                .toList();
    Answer answer = finite.check(query.apply(hypotheses));
    if (result instanceof ProofResult.Proof proof) {
      assertThat(hypotheses).containsAll(proof.core());
      assertThat(finite.check(query.apply(proof.core()))).isInstanceOf(Answer.Unsatisfiable.class);
      assertThat(finite.check(((Answer.Unsatisfiable) answer).core()))
          .isInstanceOf(Answer.Unsatisfiable.class);
      return;
    }
    assertThat(answer)
        .as("%s under %s", goal.name(), Lists.transform(hypotheses, Conjunct::name))
        .isInstanceOf(Answer.Satisfiable.class);
    Model model = finite.model();
    Evaluator evaluator = new Evaluator(model.constants());
    assertThat(hypotheses)
        .allMatch(
            each -> evaluator.holds(each.formula(), Scene.state(model.values(instance.state))));
    assertThat(evaluator.holds(goal.formula(), Scene.state(model.values(step.move().state()))))
        .isFalse();
  }

  @Test
  void oneProofSessionTakesHundredsOfGoals() {
    Expr serving = new Expr.VariableRef(matrix.claim().variables().get(3), Span.NONE);
    Action leave = matrix.actions().get(2);
    try (ProofSession session = prover.open(Premises.ofStep(matrix.invariant(), leave), true)) {
      for (int bound = -100; bound < 100; bound++) {
        Expr formula =
            Exprs.of(
                Op.LESS_OR_EQUAL,
                Span.NONE,
                new Expr.Int(BigInteger.valueOf(bound), Span.NONE),
                serving);
        Goal goal = new Goal(new Conjunct("AtLeast" + bound, "", formula, Span.NONE), true);
        assertThat(session.firstPass(List.of(goal)).get(0) instanceof ProofResult.Proof)
            .as("serving' >= %d", bound)
            .isEqualTo(bound <= 1);
      }
    }
  }

  @Test
  void aGoalThatTheStepLeavesAloneIsNotProvedUnlessItIsAHypothesis() {
    Goal behind = new Goal(lemmas.get(3), true);
    try (ProofSession session =
        prover.open(Premises.ofStep(types, matrix.actions().get(1)), true)) {
      assertThat(session.firstPass(List.of(behind)))
          .singleElement()
          .isInstanceOf(ProofResult.Open.class);
      assertThat(session.advance(behind, 0, ProofSession.effort(0), List.of(), cancellation))
          .isInstanceOf(ProofResult.Open.class);
    }
  }

  @Test
  void threadsThatShareAGoalDoNotTakeATrueCaseForTheFalseOne() {
    Expr both = Exprs.of(Op.AND, Span.NONE, lemmas.get(4).formula(), lemmas.get(0).formula());
    Goal halfTrue = new Goal(new Conjunct("Both", "Both", both, Span.NONE), false);
    List<Conjunct> hypotheses =
        Stream.concat(types.stream(), lemmas.subList(1, 3).stream()).toList();
    for (int trial = 0; trial < 10; trial++) {
      try (ProofSession session = prover.open(Premises.ofState(hypotheses), true)) {
        Supplier<ProofResult> round =
            () -> session.advance(halfTrue, 0, 50_000, List.of(), cancellation);
        List<CompletableFuture<ProofResult>> results =
            Stream.generate(
                    () ->
                        CompletableFuture.supplyAsync(round, work -> Threads.start("round", work)))
                .limit(2)
                .toList();
        assertThat(results)
            .map(CompletableFuture::join)
            .allMatch(ProofResult.Open.class::isInstance);
      }
    }
  }

  @Test
  void aClosedSessionProvesNoMore() {
    Goal mutex = new Goal(lemmas.get(4), true);
    ProofSession session =
        prover.open(Premises.ofStep(matrix.invariant(), matrix.actions().get(1)), true);
    session.close();
    assertThat(session.firstPass(List.of(mutex)))
        .singleElement()
        .isInstanceOf(ProofResult.Open.class);
  }
}
