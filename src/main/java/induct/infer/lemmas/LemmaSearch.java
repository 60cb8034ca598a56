package induct.infer.lemmas;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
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
import java.util.Comparator;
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
  private final Set<Cube> banned = new HashSet<>();
  private final Multiset<Candidates.Open> spurious = HashMultiset.create();
  private final Usage.Finder usages = new Usage.Finder();
  private final Deque<Stage> stages = new ArrayDeque<>();
  private final Set<Stage> staged = new HashSet<>();
  private final Deque<Consumer<List<Candidate>>> remedies =
      new ArrayDeque<>(
          List.of(this::offerSimpleFacts, open -> stage(new Stage(Reading.NATURAL, LARGEST_SIZE))));
  private final Fingerprints fingerprints = new Fingerprints();
  private final Set<String> suggested = new HashSet<>();
  private Level level = Level.CLAUSES;
  private Optional<Expr> last = Optional.empty();
  private boolean started;
  private boolean exhausted;
  private boolean offering;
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
    stage(new Stage(Reading.NATURAL, 2));
    stage(new Stage(Reading.UNSPECIFIED, 2));
    stage(new Stage(Reading.NATURAL, 3));
  }

  @CanIgnoreReturnValue
  private boolean stage(Stage stage) {
    return staged.add(stage) && stages.add(stage);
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
    List<Candidate> known = lemmas.stream().flatMap(each -> candidate(each).stream()).toList();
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
        ban(candidate);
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
    candidate(formula)
        .ifPresent(
            candidate -> {
              if (!learn(candidate, cti, true)) {
                giveUp(candidate);
              }
            });
  }

  /** Whether there is more to try on an undecided formula than to wait for the prover. */
  public boolean hasRemedies() {
    return !remedies.isEmpty() || offering;
  }

  /** Takes in that the verifier could not decide these goals, or lemmas of the last result. */
  public void undecided(List<Expr> formulas) {
    List<Candidate> open =
        formulas.stream().flatMap(formula -> candidate(formula).stream()).toList();
    if (!remedies.isEmpty()) {
      remedies.remove().accept(open);
    } else if (offering) {
      offering = false;
    } else {
      replaceOne(open);
      // Other lemmas are often easier, so two more are replaced before the prover is waited for
      // again.
      remedies.addAll(Collections.nCopies(2, this::replaceOne));
    }
  }

  private void replaceOne(List<Candidate> open) {
    open.stream()
        .max(Comparator.comparingInt(Candidate::weight))
        .ifPresentOrElse(this::giveUp, () -> exhausted = true);
  }

  /** Takes back those of the formulas that were only offered, and says whether there were any. */
  public boolean withdraw(List<Expr> formulas) {
    List<Candidate> offered =
        formulas.stream()
            .flatMap(formula -> candidate(formula).stream())
            .filter(each -> each.origin == Candidate.Origin.OFFERED)
            .toList();
    offered.forEach(candidates::retract);
    return !offered.isEmpty();
  }

  /** A proof may need a simple fact that no counterexample on a small instance asks for. */
  private void offerSimpleFacts(List<Candidate> open) {
    Set<Variable> read = new HashSet<>();
    open.forEach(each -> read.addAll(usages.of(each.formula).variables()));
    offering = true;
    for (Cube cube :
        SimpleFacts.of(
            samples.table(),
            samples.atoms(),
            fact -> !Collections.disjoint(read, usages.of(fact.lemma()).variables()))) {
      if (!banned.contains(cube)
          && withCube(cube).filter(candidates.needed()::contains).isEmpty()) {
        withCube(cube).ifPresent(candidates::retract);
        Candidate fact = added(new Candidate(Candidate.Origin.OFFERED, cube));
        open.forEach(user -> user.neededByProver.add(fact));
      }
    }
  }

  private Optional<Candidate> withCube(Cube cube) {
    return candidates.live().stream()
        .filter(each -> each.cube.equals(Optional.of(cube)))
        .findFirst();
  }

  private Candidate added(Candidate candidate) {
    candidates.add(candidate);
    return candidate;
  }

  /** Bans a lemma, or for a goal the heaviest lemma that it uses, so that another is found. */
  private void giveUp(Candidate candidate) {
    Stream<Candidate> suspects =
        candidate.isGoal()
            ? candidate.support.values().stream()
                .flatMap(List::stream)
                .filter(each -> !each.isGoal())
            : Stream.of(candidate);
    suspects
        .max(Comparator.comparingInt(Candidate::weight))
        .ifPresentOrElse(this::ban, () -> exhausted = true);
  }

  @SuppressWarnings(
      "ReferenceEquality") // Callers hand back the very formulas that they were given.
  private Optional<Candidate> candidate(Expr formula) {
    return candidates.live().stream().filter(each -> each.formula == formula).findFirst();
  }

  private void ban(Candidate candidate) {
    candidate.cube.ifPresent(banned::add);
    candidates.retract(candidate);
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
    Optional<Candidate> known = withCube(blocker.get());
    Candidate lemma =
        known.orElseGet(() -> added(new Candidate(Candidate.Origin.LEARNT, blocker.get())));
    if (known.isEmpty()) {
      if (++learnt % LEMMAS_PER_BATCH == 0 && !fromProver) {
        samples.more();
        retractFalsified();
      }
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
            cube -> !banned.contains(cube),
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
      ban(candidate);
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
      candidates.live().stream()
          .filter(each -> each.cube.filter(cube -> cube.domains().size() > 2).isPresent())
          .forEach(candidates::retract);
      samples.redraw(miner.atoms(level), level != Level.WIDEST);
    }
    samples.more();
    suggest(List.of());
  }

  private void retractFalsified() {
    candidates.live().stream()
        .filter(each -> each.cube.filter(samples.table()::has).isPresent())
        .forEach(candidates::retract);
  }

  @Override
  public void close() {
    samples.close();
    candidates.close();
  }
}
