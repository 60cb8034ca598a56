package induct.infer.lemmas;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.finite.Reading;
import induct.finite.Stage;
import induct.finite.rules.Obstacle;
import induct.host.Cancellation;
import induct.refute.Trace;
import induct.spec.Action;
import induct.spec.Branches;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Op;
import induct.spec.Usage;
import induct.spec.Variable;
import induct.types.VariableTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Looks for lemmas with which the goals are inductive on small instances. It proves nothing: its
 * caller has the verifier do that, and reports back what fails. It belongs to one thread.
 */
public final class LemmaSearch implements AutoCloseable {
  private static final int MAX_LENGTH = 9;
  private static final int LARGEST_SIZE = 4;

  /** A size at which the verifier finds a counterexample is checked from then on, up to this. */
  private static final int LARGEST_TO_FOLLOW = 6;

  /** A batch of samples is added whenever this many lemmas have turned out false. */
  private static final int MISTAKES_PER_BATCH = 3;

  /** And whenever this many have been learnt. */
  private static final int LEMMAS_PER_BATCH = 15;

  /** After so many counterexamples that teach nothing, an obligation is left to the prover. */
  private static final int MAX_SPURIOUS = 12;

  /** What a search ends with. */
  public sealed interface Result {}

  /** With these lemmas the goals are inductive on the small instances. */
  public record Closed(List<Expr> lemmas) implements Result {}

  /** A goal is false. */
  public record Violated(Trace trace) implements Result {}

  /**
   * No lemma was found, or the time is up.
   *
   * @param lemmas those that the goals need so far
   * @param at the goal or lemma that was last found not to be preserved
   */
  public record Stuck(List<Expr> lemmas, Optional<Expr> at) implements Result {}

  private final Matrix matrix;
  private final List<Conjunct> types;
  private final List<Expr> hints;
  private final Cancellation limit;
  private final Consumer<Progress> listener;
  private final AtomMiner miner;
  private final Samples samples;
  private final Candidates candidates = new Candidates();
  private final Remedies remedies;
  private final Multiset<Candidates.Open> spurious = HashMultiset.create();
  private final Usage.Finder usages = new Usage.Finder();
  private final Deque<Stage> stages = new ArrayDeque<>();
  private final Set<Stage> staged = new HashSet<>();
  private final Fingerprints fingerprints = new Fingerprints();
  private final Set<String> suggested = new HashSet<>();
  private Level level = Level.CLAUSES;
  private Optional<Expr> last = Optional.empty();
  private boolean started;
  private boolean exhausted;
  private int mistakes;
  private int learnt;

  /**
   * @param matrix whose invariant has the types and the goals
   * @param types the conjuncts that give the state its structure
   * @param goals the conjuncts that are not proved yet, types among them
   * @param hints formulas to try as lemmas, and to take atoms from
   */
  public LemmaSearch(
      Matrix matrix,
      List<Conjunct> types,
      List<Conjunct> goals,
      VariableTypes structure,
      List<Expr> hints,
      Consumer<Progress> listener,
      Cancellation limit) {
    this.matrix = matrix;
    this.types = types;
    this.limit = limit;
    this.listener = listener;
    this.miner = new AtomMiner(matrix, structure, hints);
    this.samples =
        new Samples(
            new Matrix(matrix.claim(), matrix.actions(), goals, List.of(), matrix.properties()),
            miner.atoms(level),
            Liveness.of(matrix, types),
            limit);
    goals.forEach(goal -> candidates.add(new Candidate(Candidate.Origin.GOAL, goal.formula())));
    matrix
        .required(Obligation.Step.class)
        .forEach(step -> candidates.add(new Candidate(Candidate.Origin.PROPERTY, step.formula())));
    this.hints = hints;
    this.remedies =
        new Remedies(
            candidates, samples, usages, () -> stage(new Stage(Reading.NATURAL, LARGEST_SIZE)));
    stage(new Stage(Reading.NATURAL, 2));
    stage(new Stage(Reading.UNSPECIFIED, 2));
    stage(new Stage(Reading.NATURAL, 3));
  }

  /** Has the candidates checked at this stage too, after the earlier ones. */
  private void stage(Stage stage) {
    if (staged.add(stage)) {
      stages.add(stage);
    }
  }

  /** Goes on from where the last run ended. */
  public Result run() {
    if (!started) {
      started = true;
      addCheckers(stages.remove());
      suggest(hints);
    }
    while (!samples.hasViolation() && !limit.isCancelled() && !exhausted) {
      List<Candidates.Open> open = candidates.open();
      listener.accept(
          new Progress(
              samples.states(),
              lemmas().size(),
              (int) open.stream().map(Candidates.Open::candidate).distinct().count()));
      if (!open.isEmpty()) {
        work(open.get(0));
      } else {
        candidates.prune(limit);
        if (stages.isEmpty()) {
          return new Closed(lemmas());
        }
        addCheckers(stages.remove());
      }
    }
    return samples.hasViolation()
        ? new Violated(samples.shortestViolation())
        : new Stuck(lemmas(), last);
  }

  /** Takes as candidates these formulas and the linear equations, if the samples satisfy them. */
  private void suggest(List<Expr> formulas) {
    for (Expr formula :
        samples.plausible(
            states ->
                Stream.concat(formulas.stream(), miner.equations(states).stream()).toList())) {
      if (suggested.add(fingerprints.of(formula))) {
        candidates.add(new Candidate(Candidate.Origin.SUGGESTED, formula));
      }
    }
  }

  /** Lemmas of the last result, with narrower sets of labels. */
  public List<Expr> narrowed(List<Expr> lemmas) {
    List<Candidate> known = candidates.withFormulas(lemmas);
    try {
      return candidates
          .smallest()
          .filter(any -> known.size() == lemmas.size())
          .map(checker -> Narrowing.of(known, checker, limit))
          .orElse(lemmas);
    } catch (Obstacle | CannotEvaluate unsupported) {
      return lemmas;
    }
  }

  private List<Expr> lemmas() {
    return candidates.needed().stream()
        .filter(each -> !each.isGoal())
        .map(each -> each.formula)
        .toList();
  }

  private void addCheckers(Stage stage) {
    try {
      candidates.add(new InductionChecker(matrix, Optional.empty(), stage, limit));
      candidates.add(new InductionChecker(matrix, Optional.of(types), stage, limit));
    } catch (Obstacle | CannotEvaluate tooLarge) {
      // The prover's counterexamples have to do.
    }
  }

  private void work(Candidates.Open open) {
    Candidate candidate = open.candidate();
    try {
      Optional<Cti> cti = candidates.check(open);
      if (cti.isPresent() && !(isStep(cti.get()) && learn(candidate, cti.get(), false))) {
        open.checker().exclude();
        if (spurious.add(open, 1) == MAX_SPURIOUS) {
          candidate.support.put(open.checker(), candidates.needed());
        }
      }
    } catch (Obstacle | CannotEvaluate unsupported) {
      if (candidate.isGoal()) {
        candidate.support.put(open.checker(), List.of());
      } else {
        candidates.ban(candidate);
      }
    }
  }

  /** The finite encoder ties choices only loosely, so some of its steps are none. */
  private boolean isStep(Cti cti) {
    return cti.action().isEmpty()
        || !Values.FALSE.equals(
            new SmallInstance(cti.constants())
                .evaluate(cti.action().get().formula(), Scene.step(cti.before(), cti.after())));
  }

  /** Takes in a counterexample from the verifier to a goal, or to a lemma of the last result. */
  public void refuted(Expr formula, Cti cti) {
    samples.scout();
    samples.more();
    retractFalsified();

    if (cti.size() <= LARGEST_TO_FOLLOW) {
      stage(new Stage(Reading.NATURAL, Math.max(2, cti.size())));
    }
    for (Candidate candidate : candidates.withFormulas(List.of(formula))) {
      if (!learn(candidate, cti, true)) {
        exhausted |= !candidates.giveUp(candidate);
      }
    }
  }

  /** Whether there is more to try on an undecided formula than to wait for the prover. */
  public boolean hasRemedies() {
    return remedies.hasNext();
  }

  /** Takes in that the verifier could not decide these goals, or lemmas of the last result. */
  public void undecided(List<Expr> formulas) {
    exhausted |= !remedies.applyNext(candidates.withFormulas(formulas));
  }

  /** Takes back those of the formulas that were only offered, and says whether there were any. */
  public boolean withdraw(List<Expr> formulas) {
    return remedies.withdrawOffers(candidates.withFormulas(formulas));
  }

  /** Blocks the counterexample, or gives up the candidate. False if it shows nothing new. */
  private boolean learn(Candidate candidate, Cti cti, boolean fromProver) {
    last = Optional.of(candidate.formula);
    if (samples.visit(cti.constants())) {
      retractFalsified();
    }
    if (!candidates.live().contains(candidate) || samples.hasViolation()) {
      return true;
    }
    if (candidate.origin == Candidate.Origin.OFFERED) {
      candidates.retract(candidate);
      return true;
    }
    Optional<Cube> blocker = cti.action().flatMap(action -> blocker(candidate, action, cti));
    if (blocker.isEmpty()) {
      acceptAsReachable(candidate, cti);
      return true;
    }
    Optional<Candidate> known = candidates.withCube(blocker.get());
    Candidate lemma =
        known.orElseGet(
            () -> candidates.add(new Candidate(Candidate.Origin.LEARNT, blocker.get())));
    if (known.isEmpty() && ++learnt % LEMMAS_PER_BATCH == 0 && !fromProver) {
      samples.more();
      retractFalsified();
    }
    boolean isNews = fromProver ? !candidates.needed().contains(lemma) : known.isEmpty();
    if (fromProver) {
      candidate.neededByProver.add(lemma);
    }
    return isNews;
  }

  private Optional<Cube> blocker(Candidate candidate, Action action, Cti cti) {
    List<Value> involved = new ArrayList<>(cti.involved());
    try {
      involved.addAll(
          new Evaluator(cti.constants())
              .falseFor(candidate.ofStep(), Scene.step(cti.before(), cti.after()))
              .values());
    } catch (CannotEvaluate unknown) {
      // They only order the views.
    }
    Set<Variable> read = usages.of(candidate.formula).variables();
    Set<Variable> relevant = new HashSet<>(read);
    Branches.of(action, usages).stream()
        .flatMap(branch -> branch.conditions().stream())
        .filter(condition -> !Exprs.is(condition, Op.UNCHANGED))
        .map(usages::of)
        .filter(usage -> usage.primed().isEmpty() || !Collections.disjoint(usage.primed(), read))
        .forEach(usage -> relevant.addAll(usage.variables()));
    return new CubeFinder(samples.table(), samples.atoms(), level.names, MAX_LENGTH)
        .find(
            samples.draw(cti, cti.before(), involved),
            involved,
            relevant,
            cube -> !candidates.isBanned(cube),
            limit);
  }

  /**
   * No lemma of this level tells the earlier state from the reachable ones, so every inductive
   * invariant of the level allows it, and the later state too.
   */
  private void acceptAsReachable(Candidate candidate, Cti cti) {
    if (!candidate.isGoal()) {
      candidates.retract(candidate);
    }
    if (candidate.isGoal()
        || (candidate.origin == Candidate.Origin.LEARNT && !samples.suppose(cti))) {
      raiseLevel();
    } else if (candidate.cube.filter(cube -> !samples.table().has(cube)).isPresent()) {
      candidates.ban(candidate);
    }
    if (++mistakes % MISTAKES_PER_BATCH == 0) {
      samples.more();
      samples.revisit(cti.constants());
    }
    retractFalsified();
  }

  private void raiseLevel() {
    samples.scout();
    exhausted = level.next().isEmpty();
    level = level.next().orElse(level);

    if (!exhausted) {
      // Lemmas of many names tend to spell out for small instances what the new level can say.
      candidates.retractIf(cube -> cube.domains().size() > 2);
      samples.redraw(miner.atoms(level), level != Level.WIDEST);
    }
    samples.more();
    suggest(List.of());
  }

  private void retractFalsified() {
    candidates.retractIf(samples.table()::has);
  }

  @Override
  public void close() {
    samples.close();
    candidates.close();
  }
}
