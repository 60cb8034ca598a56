package induct.verify;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import induct.host.Cancellation;
import induct.prove.Reason;
import induct.refute.Refuter;
import induct.spec.Conjunct;
import induct.spec.ExprPrinter;
import induct.spec.Matrix;
import induct.spec.Premises;
import induct.spec.Usage;
import induct.spec.Warning;
import induct.verify.Workers.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Settles the obligations of one claim: by a look at what each action leaves alone, from the cache,
 * in a quick first pass, and then in rounds of growing effort. Warnings come last.
 */
public final class Verifier {
  /** How many columns keep their solver until the search for warnings. */
  private static final int KEPT_SESSIONS = 32;

  private final Matrix matrix;
  private final Options options;
  private final UnaryOperator<Refuter.Search> searches;
  private final boolean warns;
  private final Optional<ExprPrinter> printer;
  private final Predicate<Conjunct> dispensable;
  private final int rounds;

  private Verifier(
      Matrix matrix,
      Options options,
      UnaryOperator<Refuter.Search> searches,
      boolean warns,
      Optional<ExprPrinter> printer,
      Predicate<Conjunct> dispensable,
      int rounds) {
    this.rounds = rounds;
    this.dispensable = dispensable;
    this.printer = printer;
    this.warns = warns;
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
    return new Verifier(
        matrix, options, searches, true, Optional.empty(), any -> false, Integer.MAX_VALUE);
  }

  /** The same, but it does not search for warnings: for a result that no user will read. */
  public Verifier withoutWarnings() {
    return new Verifier(matrix, options, searches, false, printer, dispensable, rounds);
  }

  /**
   * The same, but it guesses the types that the invariant lacks, to prefer well-typed
   * counterexamples and to say where a type is missing.
   *
   * @param root writes the guesses for the claim's module
   */
  public Verifier guessingTypes(ExprPrinter root) {
    return new Verifier(matrix, options, searches, warns, Optional.of(root), dispensable, rounds);
  }

  /** The same, but conjuncts that the caller can do without get only a part of the timeout. */
  public Verifier sparingWith(Predicate<Conjunct> guessed) {
    return new Verifier(matrix, options, searches, warns, printer, guessed, rounds);
  }

  /**
   * The same, but it ends after the opening round. Unlike a timeout, that is not up to the load.
   */
  public Verifier briefly() {
    return new Verifier(matrix, options, searches, warns, printer, dispensable, 1);
  }

  /**
   * Runs to the end, telling the listener of each result from any thread. Once cancelled, it
   * returns at once, with every open obligation unknown. It leaves no solver behind.
   */
  public Verification run(Consumer<Result> listener, Cancellation cancellation) {
    try (Run run = new Run(matrix, options, cancellation)) {
      List<Cell> all =
          matrix.obligations().stream()
              .filter(options.selected())
              .map(obligation -> new Cell(matrix, obligation, listener))
              .toList();
      all.stream().filter(cell -> dispensable.test(cell.conjunct())).forEach(Cell::noteDispensable);
      List<Column> columns = columns(run, all);
      Optional<ProofCache> cache = options.cache().map(store -> new ProofCache(store, matrix));
      // A second solver is to see a formula for every obligation.
      if (!run.prover.certifies()) {
        Usage.Finder usages = new Usage.Finder();
        columns.forEach(column -> column.settleUntouched(usages));
        cache.ifPresent(found -> recall(found, all));
      }

      // Of several shards, only the one with the first obligation or a part of initiation looks
      // into vacuity.
      boolean starts =
          columns.stream().anyMatch(column -> column.premises.isInitial())
              || (matrix.invariant().isEmpty()
                  && matrix.obligations().stream().limit(1).anyMatch(options.selected()));
      Optional<Vacuity> vacuity =
          starts && matrix.claim().lemma().isEmpty()
              ? Optional.of(new Vacuity(run, cache))
              : Optional.empty();
      Optional<WarningCollector> collector =
          warns ? Optional.of(new WarningCollector(run, cache)) : Optional.empty();
      quickPass(run, columns, vacuity, collector);
      new RoundScheduler(run, new TypeGuesses(run, printer), columns, searches).play(rounds);
      CrossExamination.of(run, columns);

      boolean proved = all.stream().allMatch(cell -> cell.proof().isPresent());
      if (proved) {
        vacuity.ifPresent(open -> run.workers.runAll(List.of(open.task(1))));
      }
      Reason stop = Reason.stoppedBy(run.cancellation);
      all.forEach(cell -> cell.giveUp(stop));
      // Proofs alone do not make a verdict while vacuity has not been looked into.
      boolean premature =
          proved && run.cancellation.isCancelled() && vacuity.filter(Vacuity::isOpen).isPresent();
      if (!run.cancellation.isCancelled()) {
        options.smtFolder().ifPresent(folder -> Certificates.export(folder, matrix.claim(), all));
      }
      cache.ifPresent(found -> remember(found, all));
      List<Warning> warnings = new ArrayList<>(matrix.claim().warnings());
      if (options.recheck()) {
        recheck(run, all).ifPresent(warnings::add);
      }
      Optional<String> vacuous = vacuity.flatMap(Vacuity::reason);
      if (vacuous.isEmpty()) {
        vacuity.filter(unused -> proved).flatMap(Vacuity::warning).ifPresent(warnings::add);
        collector.ifPresent(open -> warnings.addAll(open.collect(columns, proved)));
      }
      List<Result> results = new ArrayList<>(all.stream().map(Cell::result).toList());
      if (premature) {
        Cell first = all.get(0);
        results.set(
            0, new Result(first.obligation, new Outcome.Unknown(stop, List.of()), first.spent()));
      }
      return new Verification(
          matrix,
          results,
          vacuous,
          warnings,
          Duration.ofNanos(run.encodingNanos.get()),
          Duration.ofNanos(run.solvingNanos.get()));
    }
  }

  private List<Column> columns(Run run, List<Cell> all) {
    List<Column> columns = new ArrayList<>();
    for (Collection<Cell> cells :
        Multimaps.index(all, cell -> cell.sequent.premises()).asMap().values()) {
      columns.add(new Column(run, List.copyOf(cells), warns && columns.size() < KEPT_SESSIONS));
    }
    return columns;
  }

  private static void recall(ProofCache cache, List<Cell> all) {
    ListMultimap<Premises, Conjunct> lemmas = ArrayListMultimap.create();
    for (Cell cell : all.stream().filter(Cell::isOpen).toList()) {
      cache.find(cell.sequent, lemmas.get(cell.sequent.premises())).ifPresent(cell::settle);
      if (cell.hasNoStep() && !cell.isOpen()) {
        lemmas.put(cell.sequent.premises(), cell.conjunct());
      }
    }
  }

  /** Has cvc5 check the proofs, or says why it cannot. */
  private static Optional<Warning> recheck(Run run, List<Cell> all) {
    Certificates certificates = new Certificates(run);
    List<Task> tasks =
        all.stream()
            .filter(cell -> cell.proof().isPresent())
            .map(cell -> new Task(() -> certificates.recheck(cell), reason -> {}))
            .toList();
    run.workers.runAll(tasks);
    return run.cvc5
        .obstacle()
        .filter(unused -> !run.cancellation.isCancelled())
        .map(why -> new Warning(Optional.empty(), "cvc5 is not available: " + why));
  }

  private static void remember(ProofCache cache, List<Cell> all) {
    for (Cell cell : all) {
      cell.proof()
          .filter(proof -> proof.method() != Outcome.Method.CACHE && cell.isFitForCache())
          .ifPresent(proof -> cache.remember(cell.sequent, proof));
    }
  }

  /**
   * A column that fails here is tried again in the rounds. Implications go first, as they may take
   * longest. While all goes well, each column is searched for warnings at once, so that the next
   * can have its solver's memory.
   */
  private static void quickPass(
      Run run,
      List<Column> columns,
      Optional<Vacuity> vacuity,
      Optional<WarningCollector> collector) {
    List<Task> tasks = new ArrayList<>();
    vacuity.ifPresent(open -> tasks.add(open.task(0)));
    AtomicBoolean goesWell = new AtomicBoolean(true);
    for (Column column : Iterables.filter(columns, Column::isOpen)) {
      Runnable work =
          () -> {
            column.quickPass();
            if (column.isOpen()) {
              goesWell.set(false);
            } else if (goesWell.get()) {
              collector.ifPresent(early -> early.inspectAhead(column));
            }
            column.closeIfSettled();
          };
      int place = column.premises.step().isEmpty() ? 0 : tasks.size();
      tasks.add(place, new Task(work, reason -> column.close()));
    }
    run.workers.runAll(tasks);
  }
}
