package induct.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Preconditions;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.explain.Explainer;
import induct.explain.Explanation;
import induct.infer.TypedClaim;
import induct.prove.Reason;
import induct.report.Checked;
import induct.report.Shard;
import induct.report.Times;
import induct.solver.Z3Library;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.NotChecked;
import induct.spec.Obligation;
import induct.tla.Request;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.ProofStore;
import induct.verify.Result;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One run of the verifier over modules and folders. Set it up, then call {@link #run}:
 *
 * <pre>{@code
 * Findings findings =
 *     Check.of(Path.of("Lock.tla"))
 *         .request(Request.DEFAULT.withInvariants(List.of("TypeOK", "Mutex")))
 *         .run();
 * boolean safe = findings.verdict() == Verdict.PROVED;
 * }</pre>
 *
 * <p>Several checks may run at once. Only {@link #cancel} may be called from another thread.
 */
public final class Check {
  private static final String NO_SHARDS_WITH_TYPES =
      "a check with inferred types has no shards, as each might settle on other types";
  private final List<Path> paths;
  private final Steps steps = new Steps();
  private final Set<NotChecked> displacedByTypes = new HashSet<>();
  private Request request = Request.DEFAULT;
  private Duration timeout = Options.defaults().timeout();
  private Optional<Duration> budget = Optional.empty();
  private int jobs = Options.defaults().jobs();
  private Optional<ProofStore> cache = Optional.empty();
  private Optional<Path> smtFolder = Optional.empty();
  private Optional<Share> share = Optional.empty();
  private boolean recheck;
  private boolean explain;
  private boolean types;
  private boolean draft;
  private Listener listener = new Listener() {};
  private Supplier<Duration> startUp = () -> Duration.ZERO;

  private Check(List<Path> paths) {
    checkArgument(!paths.isEmpty(), "nothing to check");
    this.paths = List.copyOf(paths);
  }

  /** Each path is a module, or a folder: every module directly in it that states a goal. */
  public static Check of(List<Path> paths) {
    return new Check(paths);
  }

  public static Check of(Path path) {
    return of(List.of(path));
  }

  /** The goal, and where modules are sought. By default the modules' own theorems say. */
  @CanIgnoreReturnValue
  public Check request(Request request) {
    this.request = request;
    return this;
  }

  /** The budget of one obligation. */
  @CanIgnoreReturnValue
  public Check timeout(Duration timeout) {
    checkArgument(timeout.toMillis() > 0, "the timeout must be a millisecond or more");
    this.timeout = timeout;
    return this;
  }

  /**
   * The time for the whole run, with its {@link #startUp}. Obligations that are open by then are
   * unknown. The input is read to its end in any case. By default there is no such limit.
   */
  @CanIgnoreReturnValue
  public Check budget(Duration budget) {
    checkArgument(budget.toMillis() > 0, "the budget must be a millisecond or more");
    this.budget = Optional.of(budget);
    return this;
  }

  /** How many obligations to work on at a time. By default, one for each processor. */
  @CanIgnoreReturnValue
  public Check jobs(int jobs) {
    checkArgument(jobs > 0, "there must be at least one job");
    this.jobs = jobs;
    return this;
  }

  /** Where proofs are remembered, such as {@link ProofStore#ofUser}. By default, nowhere. */
  @CanIgnoreReturnValue
  public Check cache(ProofStore cache) {
    this.cache = Optional.of(cache);
    return this;
  }

  /** Writes each obligation into this folder, as SMT-LIB. */
  @CanIgnoreReturnValue
  public Check smtFolder(Path folder) {
    this.smtFolder = Optional.of(folder);
    return this;
  }

  /** Settles only a part of the obligations. {@link induct.report.MergedReport} joins the parts. */
  @CanIgnoreReturnValue
  public Check shard(Share share) {
    Preconditions.checkState(!types, NO_SHARDS_WITH_TYPES);
    this.share = Optional.of(share);
    return this;
  }

  /** Whether cvc5 is to confirm each proof. */
  @CanIgnoreReturnValue
  public Check recheck(boolean recheck) {
    this.recheck = recheck;
    return this;
  }

  /** Whether to find out if failures are reachable, and what each proof uses. */
  @CanIgnoreReturnValue
  public Check explain(boolean explain) {
    this.explain = explain;
    return this;
  }

  /** Whether to infer a type for each variable that lacks one, and prove it with the invariant. */
  @CanIgnoreReturnValue
  public Check types(boolean types) {
    Preconditions.checkState(!types || share.isEmpty(), NO_SHARDS_WITH_TYPES);
    this.types = types;
    return this;
  }

  /**
   * Whether the modules, named by absolute paths, are still being written. Then it is no error to
   * state no goal, and reading goes on after an error to find the others.
   */
  @CanIgnoreReturnValue
  public Check draft(boolean draft) {
    this.draft = draft;
    return this;
  }

  @CanIgnoreReturnValue
  public Check listener(Listener listener) {
    this.listener = listener;
    return this;
  }

  /** The time that went by before the check, which its first claim's times are to include. */
  @CanIgnoreReturnValue
  public Check startUp(Supplier<Duration> startUp) {
    this.startUp = startUp;
    return this;
  }

  /** Makes {@link #run} return within a second, with what is known by then. */
  public void cancel() {
    steps.cancel();
  }

  /** Bad input is among the findings; an exception means a fault in the verifier itself. */
  public Findings run() {
    long start = System.nanoTime();
    Optional<InputLoader> read =
        steps.run("read", unheeded -> new InputLoader(paths, request, draft, listener));
    if (read.isEmpty()) {
      return new Findings(List.of(), List.of(), true);
    }
    InputLoader reading = read.get();
    budget.ifPresent(
        all -> steps.endWithin(all.minus(startUp.get()).minusNanos(System.nanoTime() - start)));
    Optional<Shard> shard = share.map(s -> new Shard(s.index(), s.count(), reading.digest()));
    List<Checked> claims = new ArrayList<>();
    for (InputLoader.Loaded goal : reading.goals()) {
      for (Checked claim : check(goal, shard, claims.isEmpty() ? startUp : () -> Duration.ZERO)) {
        claims.add(claim);
        listener.finished(claim);
      }
    }
    return new Findings(claims, reading.errors(), steps.isCancelled());
  }

  /** The goal, and then each lemma that is false as stated. */
  private List<Checked> check(
      InputLoader.Loaded goal, Optional<Shard> shard, Supplier<Duration> before) {
    long start = System.nanoTime();
    Options options = new Options(timeout, jobs, cache, smtFolder, recheck, explain, any -> true);
    Optional<TypedClaim> typed =
        types
            ? steps.run("types", stop -> new TypedClaim(goal.root(), goal.matrix(), options, stop))
            : Optional.empty();
    Verification verification = verify(goal, typed, options);
    Matrix matrix = verification.matrix();
    Optional<Explanation> explanation = Optional.empty();
    if (explain) {
      listener.explaining(matrix);
      explanation = steps.run("explain", stop -> Explainer.explain(verification, options, stop));
    }
    // Of several shards, the first takes the lemmas.
    LemmaCheck lemmas =
        new LemmaCheck(
            share.filter(part -> part.index() > 1).isEmpty() ? goal.lemmas() : List.of(),
            verification.verdict(),
            new Options(timeout, jobs, cache, Optional.empty(), recheck, false, any -> true),
            steps);
    Duration total = before.get().plus(goal.parse()).plusNanos(System.nanoTime() - start);
    Times times = new Times(before.get(), goal.parse(), total);
    List<NotChecked> notChecked = new ArrayList<>(goal.notChecked());
    notChecked.addAll(lemmas.open());
    if (matrix.invariant().size() > goal.matrix().invariant().size()) {
      // The proof had the inferred types as premises, which these theorems lack.
      for (NotChecked theorem : goal.root().input().provedOnTheWay()) {
        if (displacedByTypes.add(theorem)) {
          notChecked.add(theorem);
        }
      }
    }
    List<Checked> checked = new ArrayList<>();
    checked.add(
        new Checked(
            verification, explanation, times, shard, notChecked, typed.map(TypedClaim::types)));
    checked.addAll(lemmas.refuted(shard));
    return checked;
  }

  /** Verifies again for as long as an inferred type has to be taken back. */
  private Verification verify(InputLoader.Loaded own, Optional<TypedClaim> typed, Options options) {
    Matrix matrix = typed.map(TypedClaim::matrix).orElse(own.matrix());
    List<Obligation> selected = share.orElse(new Share(1, 1)).of(matrix);
    listener.started(matrix, selected.size());
    Set<Conjunct> inferred = typed.map(TypedClaim::inferred).orElse(Set.of());
    Verifier verifier =
        Verifier.of(matrix, options.selecting(new HashSet<>(selected)::contains))
            .sparingWith(inferred::contains);
    Verification verification =
        verify(matrix, selected, types ? verifier : verifier.guessingTypes(own.root().printer()));
    if (typed.isEmpty()) {
      return verification;
    }
    return steps
        .run("types", stop -> typed.get().revise(verification))
        .map(revised -> revised ? verify(own, typed, options) : verification)
        .orElseGet(() -> TypedClaim.unrevised(verification, inferred, steps.stopReason()));
  }

  private Verification verify(Matrix matrix, List<Obligation> selected, Verifier verifier) {
    Map<Obligation, Result> known = new ConcurrentHashMap<>();
    Consumer<Result> note =
        result -> {
          known.put(result.obligation(), result);
          listener.settled(result);
        };
    return steps
        .run(
            "verify",
            stop -> {
              // A Z3 that does not load is a fault of the installation, not a hard obligation.
              Z3Library.load();
              return verifier.run(note, stop);
            })
        .orElseGet(() -> unfinished(matrix, selected, known, steps.stopReason()));
  }

  /** What is known of a verification that did not return. */
  static Verification unfinished(
      Matrix matrix, List<Obligation> selected, Map<Obligation, Result> known, Reason reason) {
    List<Result> results = new ArrayList<>();
    selected.forEach(each -> results.add(known.getOrDefault(each, open(each, reason))));
    // Proofs alone do not make a verdict: the verifier has yet to rule out vacuity.
    if (!results.isEmpty()
        && results.stream().allMatch(r -> r.outcome() instanceof Outcome.Proved)) {
      results.set(0, open(selected.get(0), reason));
    }
    return new Verification(
        matrix, results, Optional.empty(), matrix.claim().warnings(), Duration.ZERO, Duration.ZERO);
  }

  private static Result open(Obligation obligation, Reason reason) {
    return new Result(obligation, new Outcome.Unknown(reason, List.of()), Duration.ZERO);
  }
}
