package induct.verify;

import induct.refute.Refuter;
import induct.solver.Cancellation;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Warning;
import induct.verify.Workers.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Settles the obligations of one claim: from the cache, in a quick first pass, and then in rounds
 * of growing effort.
 */
public final class Verifier {
  private final Matrix matrix;
  private final Options options;
  private final UnaryOperator<Refuter.Search> searches;
  private final Cancellation cancellation = new Cancellation();

  private Verifier(Matrix matrix, Options options, UnaryOperator<Refuter.Search> searches) {
    this.matrix = matrix;
    this.options = options;
    this.searches = searches;
  }

  public static Verifier of(Matrix matrix, Options options) {
    return of(matrix, options, UnaryOperator.identity());
  }

  /** With each search for a counterexample wrapped, for example to hold it back. */
  public static Verifier of(
      Matrix matrix, Options options, UnaryOperator<Refuter.Search> searches) {
    return new Verifier(matrix, options, searches);
  }

  /** Runs to the end or until cancelled, telling the listener of each result from any thread. */
  public Verification run(Consumer<Result> listener) {
    try (Run run = new Run(matrix, options, cancellation)) {
      List<Column> columns = columns(run, listener);
      List<Cell> all = columns.stream().flatMap(column -> column.cells.stream()).toList();
      Optional<ProofCache> cache = options.cache().map(store -> new ProofCache(store, matrix));
      cache.filter(unused -> !run.wantsCertificates()).ifPresent(found -> recall(found, all));
      WarningCollector remarks = new WarningCollector(options.timeout());
      // Of several shards, only those with a part of initiation look into vacuity.
      Optional<Vacuity> vacuity =
          columns.stream()
              .filter(column -> column.sample() instanceof Obligation.Initiation)
              .findFirst()
              .map(column -> new Vacuity(run, cache));
      firstPass(run, columns, remarks, vacuity);
      RoundScheduler.play(run, columns, searches);
      CrossExamination.of(run, columns);
      boolean proved = all.stream().allMatch(progress -> progress.proof().isPresent());
      if (proved) {
        vacuity.ifPresent(open -> run.workers.runAll(List.of(open.task(1))));
      }
      all.forEach(progress -> progress.settle(new Outcome.Unknown("interrupted", List.of())));
      if (!cancellation.isCancelled()) {
        options.smtFolder().ifPresent(folder -> Certificates.export(folder, matrix.claim(), all));
      }
      cache.ifPresent(found -> remember(found, all));
      if (options.recheck()) {
        recheck(run, all);
      }
      Optional<String> vacuous = vacuity.flatMap(Vacuity::reason);
      List<Warning> warnings = new ArrayList<>(matrix.claim().warnings());
      if (vacuous.isEmpty()) {
        vacuity.filter(unused -> proved).flatMap(Vacuity::warning).ifPresent(warnings::add);
        warnings.addAll(remarks.warnings(matrix, proved));
      }
      return new Verification(
          matrix,
          all.stream().map(Cell::result).toList(),
          vacuous,
          warnings,
          Duration.ofNanos(run.encodingNanos.get()),
          Duration.ofNanos(run.solvingNanos.get()));
    }
  }

  /** Makes {@link #run} return at once, with every open obligation unknown. */
  public void cancel() {
    cancellation.cancel();
  }

  private List<Column> columns(Run run, Consumer<Result> listener) {
    List<Column> columns = new ArrayList<>();
    for (Obligation obligation : matrix.obligations()) {
      if (columns.isEmpty()
          || !isSameColumn(columns.get(columns.size() - 1).sample(), obligation)) {
        columns.add(new Column(run, obligation));
      }
      if (options.selected().test(obligation)) {
        columns.get(columns.size() - 1).cells.add(new Cell(obligation, listener));
      }
    }
    columns.removeIf(column -> column.cells.isEmpty());
    return columns;
  }

  private static boolean isSameColumn(Obligation first, Obligation second) {
    if (first instanceof Obligation.Consecution a && second instanceof Obligation.Consecution b) {
      return a.action().equals(b.action());
    }
    return first.getClass() == second.getClass();
  }

  private static void recall(ProofCache cache, List<Cell> all) {
    List<Conjunct> lemmas = new ArrayList<>();
    for (Cell progress : all) {
      cache
          .find(progress.obligation, lemmas)
          .ifPresent(
              support -> {
                progress.settle(
                    new Outcome.Proved(Outcome.Method.CACHE, support, Outcome.Recheck.NOT_ASKED));
                if (progress.obligation instanceof Obligation.Implication) {
                  lemmas.add(progress.conjunct());
                }
              });
    }
  }

  private static void recheck(Run run, List<Cell> all) {
    Certificates certificates = new Certificates(run);
    run.workers.runAll(
        all.stream()
            .filter(progress -> progress.proof().isPresent())
            .map(progress -> new Task(() -> certificates.recheck(progress), reason -> {}))
            .toList());
  }

  /**
   * A cancellation may have come before the cross-examination, which a stored proof must have had.
   */
  private void remember(ProofCache cache, List<Cell> all) {
    for (Cell progress : all) {
      progress
          .proof()
          .filter(proof -> progress.devices.isEmpty() || !cancellation.isCancelled())
          .filter(proof -> proof.method() == Outcome.Method.SOLVER)
          .ifPresent(proof -> cache.remember(progress.obligation, proof.support()));
    }
  }

  /** A column that fails here is tried again in the rounds. */
  private static void firstPass(
      Run run, List<Column> columns, WarningCollector remarks, Optional<Vacuity> vacuity) {
    List<Task> tasks = new ArrayList<>();
    vacuity.ifPresent(open -> tasks.add(open.task(0)));
    for (Column column : columns) {
      tasks.add(
          new Task(
              () -> {
                Subject subject = column.subject();
                synchronized (subject) {
                  FirstPass.over(run, subject, column.cells, remarks);
                }
                column.forgetIfSettled();
              },
              reason -> column.forget()));
    }
    run.workers.runAll(tasks);
  }
}
