package induct.prove;

import induct.encode.core.Hazard;
import induct.host.Cancellation;
import induct.spec.Conjunct;
import induct.spec.Goal;
import induct.spec.Premises;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Proves any number of goals from one set of premises, for every value of the constants. The
 * premises are encoded once, and what is proved of a goal is kept from call to call.
 *
 * <p>Requires that a name stands for one conjunct, among the premises and the goals. Ensures that
 * where a {@link ProofResult.Proof} is returned, the claim's assumptions, the step and the core
 * imply the goal. Budgets are in the solver's units of work, so with enough time the same calls
 * give the same results.
 *
 * <p>Several threads may work on different goals at once; calls on one goal take turns. Any thread
 * may close the session; calls that are running then return soon.
 */
public final class ProofSession implements AutoCloseable {
  private final EncodedColumn column;
  private final FirstPass firstPass;
  private final Map<Goal, ProofSearch> searches = new ConcurrentHashMap<>();

  /** A goal that is already proved under these premises, and the core of that proof. */
  public record Lemma(Goal goal, List<Conjunct> core) {}

  /**
   * What may deserve a warning. A question that the solver does not settle counts as a yes, and one
   * for which no time is left raises no warning.
   *
   * @param possible whether the step can be taken under the hypotheses
   * @param hazards one for each place where a partial operator may be applied outside its domain
   */
  public record Inspection(boolean possible, List<Hazard> hazards) {}

  ProofSession(Prover prover, Premises premises, boolean cores, boolean unrolled) {
    this.column = new EncodedColumn(prover, premises, cores, unrolled);
    this.firstPass = new FirstPass(column);
  }

  /**
   * Tries each goal once, with a small budget, in an incremental solver that keeps the hypotheses.
   * That proves nearly all true goals. The results are in the order of the goals.
   */
  public List<ProofResult> firstPass(List<Goal> goals) {
    return firstPass(goals, column.lifetime);
  }

  /** The same, until the limit. It skips the branches on which a goal has been tried. */
  public List<ProofResult> firstPass(List<Goal> goals, Cancellation limit) {
    return pass(goals, true, limit);
  }

  /** The first pass, but a goal that fails on one branch of the step is not tried on the others. */
  public List<ProofResult> quickPass(List<Goal> goals) {
    return pass(goals, false, column.lifetime);
  }

  private List<ProofResult> pass(List<Goal> goals, boolean persists, Cancellation limit) {
    List<ProofSearch> each = goals.stream().map(this::search).toList();
    synchronized (column) {
      firstPass.over(each.stream().map(ProofSearch::progress).toList(), persists, limit);
      return each.stream().map(ProofSearch::result).toList();
    }
  }

  /** Whether the premises count a set that {@link Prover#openUnrolled} would list. */
  public boolean wantsUnrolling() {
    return column.state.wantsUnrolling();
  }

  /** The time that {@link #firstPass} has spent on the goal. */
  public Duration firstPassTime(Goal goal) {
    return search(goal).progress().spent();
  }

  /**
   * Makes the attempts of one round of the {@link Portfolio} on what is left of the goal, unless it
   * has had that round or a later one.
   *
   * @param effort of each attempt, in the solver's units; see {@link #effort}
   */
  public ProofResult advance(
      Goal goal, int round, long effort, List<Lemma> lemmas, Cancellation limit) {
    ProofSearch search = search(goal);
    synchronized (search) {
      search.advance(round, effort, lemmas, limit);
      return search.result();
    }
  }

  /** The usual effort of an attempt in a round. Rounds count from 0. */
  public static long effort(int round) {
    return Portfolio.effort(round);
  }

  /**
   * Sentences on an open goal: what was tried, the caller's own findings, the likely cause, and
   * what to try next.
   */
  public List<String> diagnose(Goal goal, List<String> findings) {
    return Diagnosis.of(search(goal), findings);
  }

  /** How much an inspection asks. */
  public enum Scrutiny {
    /** Only whether the step can be taken. */
    POSSIBILITY,
    /** Also the hazards of the step. */
    STEP,
    /** Also those of the hypotheses, which many sessions share. */
    EVERYTHING
  }

  /** Looks at the step, in the solver of the first pass. */
  public Inspection inspect(Scrutiny scrutiny, Cancellation limit) {
    synchronized (column) {
      return new DefinednessChecker(column, firstPass, scrutiny, limit).inspect();
    }
  }

  private ProofSearch search(Goal goal) {
    return searches.computeIfAbsent(goal, key -> new ProofSearch(column, key));
  }

  /** Frees every solver of the session. */
  @Override
  public void close() {
    column.lifetime.cancel();
  }
}
