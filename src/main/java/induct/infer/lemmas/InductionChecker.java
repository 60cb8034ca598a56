package induct.infer.lemmas;

import induct.finite.FiniteEncoder;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Model;
import induct.finite.Move;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.Env;
import induct.finite.rules.Obstacle;
import induct.host.Cancellation;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import induct.spec.Action;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Premises;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Checks on all instances up to one size whether formulas hold at first, or after any step. It
 * keeps one solver, in which each formula is encoded once and has an assumption literal.
 */
final class InductionChecker implements AutoCloseable {
  private static final long EFFORT = 20_000_000;

  /** Beyond the smallest size the prover can take over, so less is spent. */
  private static final long EFFORT_WHEN_LARGER = 3_000_000;

  /** A checker that has been undecided so often is asked no more. */
  private static final int MAX_UNDECIDED = 3;

  private static final long STEPS = 20_000_000;

  private final Matrix matrix;
  private final FiniteSession session;
  private final Instance instance;
  private final Move move;
  private final IdentityHashMap<Branch, Action> actions = new IdentityHashMap<>();
  private final Map<Candidate, Term> holds = new HashMap<>();
  private final Map<Candidate, Term> fails = new HashMap<>();
  private final List<Answer> undecided = new ArrayList<>();
  private final boolean initial;
  private Optional<Model> last = Optional.empty();

  /** What a check gives. */
  sealed interface Result {}

  /** The formula is preserved, given these of the hypotheses. */
  record Holds(List<Candidate> core) implements Result {}

  /** It is not. */
  record Fails(Cti cti) implements Result {}

  /** The solver does not know. */
  record Undecided() implements Result {}

  /**
   * @param types hold in the state before a step, and give it its structure; none for the start
   * @throws Obstacle if the instance cannot be encoded
   */
  InductionChecker(
      Matrix matrix, Optional<List<Conjunct>> types, Stage stage, Cancellation cancellation) {
    this.matrix = matrix;
    this.initial = types.isEmpty();
    Allowance allowance =
        new Allowance(STEPS, stage.size() <= 2 ? EFFORT : EFFORT_WHEN_LARGER, cancellation);
    Premises premises = types.map(Premises::ofState).orElse(Premises.ofInit(matrix.claim().init()));
    this.instance = new Instances(matrix).get(stage, premises, allowance);
    Instance.Encoded<Move> encoded =
        instance.extend(
            encoder -> {
              Move made = initial ? instance.move(encoder, premises) : anyStep(encoder);
              encoder.store.constrain(made.formula());
              return made;
            });
    this.move = encoded.result();
    this.session = new FiniteSession(allowance);
    session.push(encoded.constraints());
    session.add(encoded.constraints().small());
  }

  boolean checksSteps() {
    return !initial;
  }

  private Move anyStep(FiniteEncoder encoder) {
    List<Branch> branches = new ArrayList<>();
    for (Action action : matrix.actions()) {
      for (Branch branch : Branches.of(action, encoder.usages)) {
        branches.add(branch);
        actions.put(branch, action);
      }
    }
    return Move.of(encoder, matrix.claim(), branches, Optional.of(instance.state), Map.of());
  }

  /**
   * Hypotheses that cannot be encoded are left out.
   *
   * @throws Obstacle if the goal cannot be encoded
   */
  Result check(Candidate goal, List<Candidate> hypotheses) {
    Answer answer = ask(goal, hypotheses);
    if (answer instanceof Answer.Unsatisfiable proof) {
      return new Holds(used(proof, hypotheses));
    } else if (answer instanceof Answer.Undecided) {
      return new Undecided();
    }
    Model model = session.model();
    last = Optional.of(model);
    Optional<Move.Alternative> taken = model.taken(move);
    return new Fails(
        new Cti(
            model.constants(),
            taken.map(each -> actions.get(each.branch())),
            List.copyOf(
                model.values(taken.map(Move.Alternative::locals).orElse(Map.of())).values()),
            model.values(initial ? move.state() : instance.state),
            model.values(move.state())));
  }

  /** The hypotheses that the goal needs, if it follows. */
  Optional<List<Candidate>> core(Candidate goal, List<Candidate> hypotheses) {
    return ask(goal, hypotheses) instanceof Answer.Unsatisfiable proof
        ? Optional.of(used(proof, hypotheses))
        : Optional.empty();
  }

  /** Whether the formula holds in each state that satisfies the hypotheses and has a step. */
  boolean follows(Expr formula, List<Candidate> hypotheses) {
    List<Term> assumed = new ArrayList<>();
    hypotheses.forEach(each -> assumed.add(holds.computeIfAbsent(each, this::hypothesis)));
    assumed.add(encoded(encoder -> encoder.formulas.fails(formula, Env.of(instance.state))));
    return session.check(assumed) instanceof Answer.Unsatisfiable;
  }

  private Answer ask(Candidate goal, List<Candidate> hypotheses) {
    if (undecided.size() == MAX_UNDECIDED) {
      return undecided.get(0);
    }
    List<Term> assumed = new ArrayList<>();
    (initial ? List.<Candidate>of() : hypotheses)
        .forEach(each -> assumed.add(holds.computeIfAbsent(each, this::hypothesis)));
    assumed.add(fails.computeIfAbsent(goal, key -> encoded(encoder -> violation(encoder, goal))));
    Answer answer = session.check(assumed);
    if (answer instanceof Answer.Undecided) {
      undecided.add(answer);
    }
    return answer;
  }

  private Term violation(FiniteEncoder encoder, Candidate goal) {
    if (goal.origin != Candidate.Origin.PROPERTY) {
      return encoder.formulas.fails(goal.formula, Env.of(move.state()));
    }
    return initial
        ? Terms.FALSE
        : encoder.formulas.fails(goal.formula, Env.of(instance.state).withNext(move.state()));
  }

  private Term hypothesis(Candidate candidate) {
    if (candidate.origin == Candidate.Origin.PROPERTY) {
      return Terms.TRUE;
    }
    try {
      return encoded(encoder -> encoder.formulas.holds(candidate.formula, Env.of(instance.state)));
    } catch (Obstacle unencodable) {
      return Terms.TRUE;
    }
  }

  private List<Candidate> used(Answer.Unsatisfiable proof, List<Candidate> hypotheses) {
    Set<Term> core = new HashSet<>(proof.core());
    return hypotheses.stream().filter(each -> core.remove(holds.get(each))).toList();
  }

  /** Rules out the last counterexample, which came of the encoding and not of the spec. */
  void exclude() {
    last.ifPresent(model -> session.add(Terms.not(model.agreement())));
  }

  private Term encoded(Function<FiniteEncoder, Term> encoding) {
    Instance.Encoded<Term> encoded = instance.extend(encoding);
    session.extend(encoded.constraints());
    session.add(encoded.constraints().small());
    return encoded.result();
  }

  @Override
  public void close() {
    session.close();
  }
}
