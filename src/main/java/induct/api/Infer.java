package induct.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.infer.Inference;
import induct.infer.Inferrer;
import induct.infer.lemmas.Progress;
import induct.solver.Z3Library;
import induct.spec.Claim;
import induct.spec.ExprPrinter;
import induct.spec.InputException;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import induct.tla.RootModule;
import induct.verify.Options;
import induct.verify.ProofStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Infers an inductive invariant for a module's safety property, as {@code induct infer} does. Set
 * it up, and call {@link #run} once; any thread may {@link #cancel} it.
 *
 * <pre>{@code
 * Inference found = Infer.of(Path.of("Lock.tla")).budget(Duration.ofMinutes(1)).run();
 * found.module().ifPresent(System.out::print);
 * }</pre>
 */
public final class Infer {
  private final Path path;
  private final Steps steps = new Steps();
  private Request request = Request.DEFAULT;
  private List<String> hints = List.of();
  private boolean typesOnly;
  private Optional<String> moduleName = Optional.empty();
  private Duration budget = Duration.ofMinutes(5);
  private int jobs = Options.defaults().jobs();
  private Optional<ProofStore> cache = Optional.empty();
  private Consumer<Progress> progress = ignored -> {};
  private Consumer<List<Path>> inputs = ignored -> {};

  private Infer(Path path) {
    this.path = path;
  }

  /** For one {@code .tla} module. */
  public static Infer of(Path module) {
    return new Infer(module);
  }

  /** Chooses the goal, as for a {@link Check}. It need not be inductive. */
  @CanIgnoreReturnValue
  public Infer request(Request request) {
    this.request = request;
    return this;
  }

  /** State predicates, by name or as text, to take as lemmas if they hold, and as atoms. */
  @CanIgnoreReturnValue
  public Infer hints(List<String> hints) {
    this.hints = List.copyOf(hints);
    return this;
  }

  /** Whether to find only the types, for which no goal is needed. */
  @CanIgnoreReturnValue
  public Infer typesOnly(boolean typesOnly) {
    this.typesOnly = typesOnly;
    return this;
  }

  /** The name of the module to write; by default the user's with {@code Proof} appended. */
  @CanIgnoreReturnValue
  public Infer moduleName(String name) {
    checkArgument(ExprPrinter.isIdentifier(name), "%s cannot be the name of a module", name);
    this.moduleName = Optional.of(name);
    return this;
  }

  /** The time for the whole run; 300 seconds by default. */
  @CanIgnoreReturnValue
  public Infer budget(Duration budget) {
    checkArgument(budget.toMillis() > 0, "the budget must be a millisecond or more");
    this.budget = budget;
    return this;
  }

  /** How many obligations the verifier works on at a time. */
  @CanIgnoreReturnValue
  public Infer jobs(int jobs) {
    checkArgument(jobs > 0, "there must be at least one job");
    this.jobs = jobs;
    return this;
  }

  /** Where proofs are remembered; by default nowhere. */
  @CanIgnoreReturnValue
  public Infer cache(ProofStore cache) {
    this.cache = Optional.of(cache);
    return this;
  }

  /** Is told of the search's progress, on the search's thread. */
  @CanIgnoreReturnValue
  public Infer progress(Consumer<Progress> listener) {
    this.progress = listener;
    return this;
  }

  /** Is told of the files that were read, before the search starts. */
  @CanIgnoreReturnValue
  public Infer inputs(Consumer<List<Path>> listener) {
    this.inputs = listener;
    return this;
  }

  /** Makes {@link #run} return soon, with what is known. */
  public void cancel() {
    steps.cancel();
  }

  /**
   * Reads the module and searches, on threads of its own.
   *
   * @throws InputException if the module cannot be read, or has no goal
   * @throws CancellationException if the run was cancelled before the module had been read
   */
  public Inference run() {
    long start = System.nanoTime();
    Inferrer inferrer =
        steps.run("read", unheeded -> read()).orElseThrow(CancellationException::new);
    steps.endWithin(budget.minusNanos(System.nanoTime() - start));
    return steps
        .run(
            "infer",
            stop -> {
              Z3Library.load();
              return inferrer.run(stop);
            })
        .orElseGet(inferrer::known);
  }

  private Inferrer read() {
    if (Files.isDirectory(path)) {
      throw new InputException(Optional.empty(), path + " is a folder", "Name one .tla module.");
    }
    List<Path> files = new ArrayList<>();
    RootModule root = Frontend.open(path, request, files::add);
    inputs.accept(files);
    String name = moduleName.orElse(root.input().module() + "Proof");
    return new Inferrer(
        root,
        name,
        typesOnly ? root.withoutGoal() : goal(root.input()),
        Stream.concat(
                hints.stream().map(hint -> root.predicate("--hint", hint)),
                root.predicates().stream())
            .toList(),
        new Options(
            Options.defaults().timeout(), jobs, cache, Optional.empty(), false, false, any -> true),
        progress);
  }

  /** All that the module claims of one behaviour is one goal. */
  private static Claim goal(Input input) {
    List<Claim> claims = input.claims();
    if (claims.isEmpty()) {
      throw Frontend.noGoal(input);
    } else if (claims.size() > 1) {
      throw new InputException(
          Optional.empty(),
          "module " + input.module() + " states " + claims.size() + " goals, and infer takes one",
          "Choose one with --spec and --inv.");
    }
    return claims.get(0);
  }
}
