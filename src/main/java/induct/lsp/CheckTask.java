package induct.lsp;

import com.google.common.collect.Lists;
import induct.api.Check;
import induct.api.Findings;
import induct.api.Listener;
import induct.host.Threads;
import induct.report.Checked;
import induct.report.Times;
import induct.report.model.Tally;
import induct.report.model.Wording;
import induct.spec.Matrix;
import induct.tla.RootModule;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verification;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One check of a module, on a snapshot of the buffers and on threads of its own. */
final class CheckTask implements Listener {
  /** A check that takes longer shows its progress, and its failures as they come. */
  private static final long PATIENCE_MILLIS = 500;

  /**
   * What is known of a module.
   *
   * @param reading empty if the module has an error, or surely no goal
   * @param claims for the report; none until the check has ended
   */
  record State(
      Optional<Reading> reading, List<Problem> problems, List<Lens> lenses, List<Checked> claims) {
    static final State NONE = new State(Optional.empty(), List.of(), List.of(), List.of());

    static State ofProblems(List<Problem> problems) {
      return new State(Optional.empty(), problems, List.of(), List.of());
    }
  }

  private final Path module;
  private final Flags flags;
  private final Inputs inputs;
  private final Check check;
  private final List<Checked> finished = new ArrayList<>();
  private final List<Result> settled = new ArrayList<>();
  private Optional<Matrix> matrix = Optional.empty();
  private volatile Optional<Reading> reading = Optional.empty();

  CheckTask(Path module, Flags flags, Inputs inputs) {
    this.module = module;
    this.flags = flags;
    this.inputs = inputs;
    this.check = Check.of(module).request(flags.request()).draft(true);
    flags.check().accept(check);
  }

  void cancel() {
    check.cancel();
  }

  /** Runs to the end on the calling thread, and tells of the states on the way. */
  State run(Editor editor, Consumer<State> interim) {
    Optional.ofNullable(module.getParent()).ifPresent(inputs::add);
    flags.request().includes().forEach(inputs::add);
    CompletableFuture<Findings> findings =
        CompletableFuture.supplyAsync(
            check.listener(this)::run, work -> Threads.start("check", work));
    if (!endsSoon(findings)) {
      try (Editor.Progress progress =
          editor.progress("Checking " + module.getFileName(), this::cancel)) {
        State told = State.NONE;
        do {
          State now = soFar();
          if (!now.problems().equals(told.problems()) || !now.lenses().equals(told.lenses())) {
            interim.accept(now);
            told = now;
          }
          progress.report(count());
        } while (!endsSoon(findings));
      }
    }
    return atEnd(findings.join());
  }

  private static boolean endsSoon(CompletableFuture<Findings> findings) {
    return findings
        .handle((result, failure) -> true)
        .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  private State atEnd(Findings findings) {
    if (!findings.errors().isEmpty()) {
      return State.ofProblems(Problems.ofErrors(findings.errors(), module, flags.buffers()));
    } else if (findings.cancelled() && findings.claims().isEmpty()) {
      Lens lens = Lens.cancelled(Place.top(module, flags.buffers()));
      return new State(Optional.empty(), List.of(), List.of(lens), List.of());
    }
    // With --all, a behaviour formula is a goal even if it has no assertion to check.
    return reading
        .filter(read -> findings.claims().stream().anyMatch(each -> Tally.of(each).total() > 0))
        .map(
            read ->
                new State(
                    reading,
                    Problems.ofClaims(findings.claims(), read),
                    Lens.of(findings, read),
                    findings.claims()))
        .orElse(State.NONE);
  }

  private State soFar() {
    return reading
        .map(
            read ->
                new State(
                    reading,
                    Problems.ofClaims(claimsSoFar(), read),
                    Lens.checking(Lists.transform(read.goals(), Reading.Goal::place)),
                    List.of()))
        .orElse(State.NONE);
  }

  private synchronized List<Checked> claimsSoFar() {
    List<Checked> claims = new ArrayList<>(finished);
    // An inferred type is in no file, and is taken back if it is refuted.
    List<Result> refuted =
        settled.stream()
            .filter(result -> result.outcome() instanceof Outcome.Refuted)
            .filter(
                result ->
                    Place.of(result.obligation().conjunct().span(), flags.buffers()).isPresent())
            .toList();
    Times none = new Times(Duration.ZERO, Duration.ZERO, Duration.ZERO);
    matrix
        .map(
            open ->
                new Verification(
                    open, refuted, Optional.empty(), List.of(), Duration.ZERO, Duration.ZERO))
        .ifPresent(
            known -> claims.add(new Checked(known, Optional.empty(), none, Optional.empty())));
    return claims;
  }

  private synchronized String count() {
    return matrix
        .map(
            open ->
                settled.size() + " of " + Wording.count(open.obligations().size(), "obligation"))
        .orElse("reading");
  }

  @Override
  public void reading(Path file) {
    inputs.add(file);
  }

  @Override
  public void opened(RootModule root) {
    reading = Optional.of(Reading.of(module, flags, root));
  }

  @Override
  public synchronized void started(Matrix started, int obligations) {
    matrix = Optional.of(started);
    settled.clear();
  }

  @Override
  public synchronized void settled(Result result) {
    settled.add(result);
  }

  @Override
  public synchronized void finished(Checked claim) {
    matrix = Optional.empty();
    finished.add(claim);
  }
}
