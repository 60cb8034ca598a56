package induct.refute;

import com.google.common.base.Suppliers;
import induct.eval.CannotEvaluate;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Reading;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.Obstacle;
import induct.host.Cancellation;
import induct.spec.Claim;
import induct.spec.Sequent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes one sequent through stages of growing size and less natural readings. */
final class StagedSearch implements Refuter.Search {
  private static final List<Stage> STAGES =
      List.of(
          new Stage(Reading.NATURAL, 1),
          new Stage(Reading.NATURAL, 2),
          new Stage(Reading.NATURAL, 3),
          new Stage(Reading.NATURAL, 4),
          new Stage(Reading.NATURAL, 5),
          new Stage(Reading.UNSPECIFIED, 2),
          new Stage(Reading.HINTED, 3),
          new Stage(Reading.PERVERSE, 2),
          new Stage(Reading.PERVERSE_UNSPECIFIED, 2),
          new Stage(Reading.INFINITE, 2, 0),
          new Stage(Reading.INFINITE, 2, 1),
          new Stage(Reading.INFINITE, 2, 2),
          new Stage(Reading.INFINITE, 2, 3),
          new Stage(Reading.NATURAL, 6),
          new Stage(Reading.UNSPECIFIED, 3),
          new Stage(Reading.PERVERSE, 3),
          new Stage(Reading.PERVERSE_UNSPECIFIED, 3),
          new Stage(Reading.NATURAL, 8),
          new Stage(Reading.UNSPECIFIED, 5),
          new Stage(Reading.PERVERSE, 5),
          new Stage(Reading.NATURAL, 12),
          new Stage(Reading.UNSPECIFIED, 12),
          new Stage(Reading.NATURAL, 20),
          new Stage(Reading.NATURAL, 40),
          new Stage(Reading.NATURAL, 130));

  /** Each holds the smaller instances of its reading, and the last one those of all readings. */
  private static final List<Stage> CHALLENGES =
      List.of(new Stage(Reading.NATURAL, 2), new Stage(Reading.PERVERSE_UNSPECIFIED, 2));

  /** The stages of {@link #skim}. Those of size 1 come early, as size 2 may take all the time. */
  private static final List<Stage> SKIMMED =
      List.of(
          new Stage(Reading.NATURAL, 2),
          new Stage(Reading.UNSPECIFIED, 1),
          new Stage(Reading.PERVERSE, 1),
          new Stage(Reading.PERVERSE_UNSPECIFIED, 1),
          new Stage(Reading.NATURAL, 3),
          new Stage(Reading.UNSPECIFIED, 2));

  /** For a spec so large that size 2 is already hard. */
  private static final List<Stage> LEAST =
      List.of(new Stage(Reading.UNSPECIFIED, 1), new Stage(Reading.PERVERSE_UNSPECIFIED, 1));

  /** What a stage costs besides its encoding, in steps. */
  private static final long OVERHEAD = 20_000;

  /** The largest size of round 0. It doubles with each round. */
  private static final int FIRST_SIZE = 5;

  /** An evaluator that was unable this often will be unable on the other instances too. */
  private static final int MAX_UNEVALUATED = 3;

  /** After a stage that does not finish, a round goes on only with stages below this size. */
  private static final int STUCK_SIZE = 3;

  private final Instances instances;
  private final Claim claim;
  private final Sequent sequent;
  private final Supplier<Slice> slice;
  private final List<Stage> pending = new ArrayList<>(STAGES);
  private final Set<String> remarks = new LinkedHashSet<>();
  private int unevaluated;
  private final Coverage coverage = new Coverage();

  StagedSearch(Claim claim, Instances instances, Sequent sequent) {
    this.instances = instances;
    this.claim = claim;
    this.sequent = sequent;
    this.slice = Suppliers.memoize(() -> new Slice(claim, sequent));
  }

  @Override
  public Optional<Counterexample> glance(Cancellation limit) {
    return advance(0, 1, Allowance.ofGlance(limit));
  }

  @Override
  public Optional<Counterexample> skim(Cancellation limit) {
    Allowance allowance = Allowance.ofGlance(limit);
    int stuckAt = Integer.MAX_VALUE;
    try (FiniteSession session = new FiniteSession(allowance)) {
      for (Stage stage : SKIMMED) {
        if (stage.size() < stuckAt && instances.adds(stage) && !allowance.isOver()) {
          InstanceQuery.Result result = run(stage, allowance, session).result();
          if (result instanceof InstanceQuery.Found found) {
            return Optional.of(found.counterexample());
          } else if (result instanceof InstanceQuery.Unfinished) {
            stuckAt = stage.size();
          } else {
            pending.remove(stage);
          }
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Counterexample> advance(int round, Cancellation limit) {
    return advance(round, FIRST_SIZE << Math.min(round, 10), Allowance.ofRound(round, limit));
  }

  private Optional<Counterexample> advance(int round, int greatestSize, Allowance allowance) {
    long spent = 0;
    int stuckAt = Integer.MAX_VALUE;
    try (FiniteSession session = new FiniteSession(allowance)) {
      for (Stage stage : agenda(round)) {
        if (spent >= allowance.steps() || stage.size() > greatestSize || allowance.isOver()) {
          break;
        } else if (!pending.contains(stage) || stage.size() >= stuckAt || !instances.adds(stage)) {
          continue;
        }
        Spending result = run(stage, allowance, session);
        // The solver needs longer for each part of a formula as the instance grows.
        spent += result.steps() * Math.min(stage.size(), FIRST_SIZE) + OVERHEAD;
        if (result.result() instanceof InstanceQuery.Found found) {
          return Optional.of(found.counterexample());
        } else if (!(result.result() instanceof InstanceQuery.Unfinished)) {
          pending.remove(stage);
        } else if (round == 0) {
          break;
        } else {
          stuckAt = Math.min(stage.size(), STUCK_SIZE);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The natural reading comes first. But if round 0 did not get through its small sizes, they must
   * not keep the search from the smallest instances of the other readings.
   */
  private List<Stage> agenda(int round) {
    if (round == 1 && pending.contains(new Stage(Reading.NATURAL, 2))) {
      pending.addAll(LEAST);
    }
    List<Stage> agenda = new ArrayList<>(pending);
    if (round > 0 && pending.contains(new Stage(Reading.NATURAL, FIRST_SIZE))) {
      agenda.sort(Comparator.comparingInt(StagedSearch::urgency));
    }
    return agenda;
  }

  private static int urgency(Stage stage) {
    if (stage.reading() == Reading.NATURAL) {
      return stage.size() < STUCK_SIZE ? 0 : 2;
    }
    return stage.size() < STUCK_SIZE && stage.reading() != Reading.INFINITE ? stage.size() - 1 : 2;
  }

  /** Tries the stages of a challenge, and stops at one that is too large for the allowance. */
  Optional<Counterexample> challenge(Allowance allowance) {
    try (FiniteSession session = new FiniteSession(allowance)) {
      for (Stage stage : CHALLENGES) {
        if (allowance.isOver()) {
          break;
        }
        InstanceQuery.Result result =
            run(stage, allowance, query -> query.challenge(session)).result();
        if (result instanceof InstanceQuery.Found found) {
          return Optional.of(found.counterexample());
        } else if (result instanceof InstanceQuery.Unfinished) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  private record Spending(InstanceQuery.Result result, long steps) {}

  private Spending run(Stage stage, Allowance allowance, FiniteSession session) {
    return run(stage, allowance, query -> query.solve(session));
  }

  private Spending run(
      Stage stage, Allowance allowance, Function<InstanceQuery, InstanceQuery.Result> way) {
    Spending spending;
    try {
      do {
        Slice part = slice.get();
        Instance instance = instances.get(stage, part.premises(), part.variables(), allowance);
        InstanceQuery query = new InstanceQuery(claim, instance, sequent, part, allowance);
        spending = new Spending(way.apply(query), query.steps());
      } while (spending.result() instanceof InstanceQuery.Widened);
    } catch (Obstacle obstacle) {
      if (obstacle.remedy() != Obstacle.Remedy.NONE) {
        return new Spending(new InstanceQuery.Unfinished(), allowance.steps() / 10);
      }
      return stoppedBy(obstacle.getMessage(), stage);
    } catch (CannotEvaluate failure) {
      return stoppedBy(failure.reason(), stage);
    } catch (StackOverflowError overflow) {
      return stoppedBy("the depth of the expanded formulas", stage);
    }
    note(stage, spending.result());
    return spending;
  }

  /** What stops one size stops the larger ones too. */
  private Spending stoppedBy(@Nullable String cause, Stage stage) {
    pending.removeIf(later -> later.reading() == stage.reading() && later.size() > stage.size());
    if (stage.reading() == Reading.NATURAL && !coverage.hasGap()) {
      remarks.add("The search for a counterexample was stopped by " + cause + ".");
    }
    coverage.miss(stage);
    return new Spending(new InstanceQuery.Clear(), 0);
  }

  private void note(Stage stage, InstanceQuery.Result result) {
    if (result instanceof InstanceQuery.Unconfirmed unconfirmed) {
      coverage.miss(stage);
      if (unconfirmed.obstacle().isPresent() && ++unevaluated == MAX_UNEVALUATED) {
        pending.clear();
      }
      unconfirmed
          .obstacle()
          .ifPresent(
              failure ->
                  remarks.add(
                      "A possible counterexample stays unconfirmed: the evaluator "
                          + failure.getMessage()
                          + "."));
    } else if (result instanceof InstanceQuery.Clear) {
      coverage.clear(stage);
    }
  }

  @Override
  public List<String> findings() {
    List<String> findings = new ArrayList<>();
    coverage
        .sentence(() -> instances.adds(new Stage(Reading.PERVERSE, 1)))
        .ifPresent(findings::add);
    if (findings.isEmpty() && remarks.isEmpty()) {
      findings.add(
          coverage.hasGap()
              ? "The small instances gave no counterexample that the evaluator confirms."
              : "The search for a counterexample did not finish the smallest instance.");
    }
    findings.addAll(remarks);
    return findings;
  }
}
