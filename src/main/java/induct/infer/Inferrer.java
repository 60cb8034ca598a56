package induct.infer;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import induct.host.Cancellation;
import induct.infer.lemmas.Cti;
import induct.infer.lemmas.LemmaSearch;
import induct.infer.lemmas.Progress;
import induct.refute.Counterexample;
import induct.refute.Trace;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.ConjunctSplitter;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Span;
import induct.tla.RootModule;
import induct.types.NaturalAssumptions;
import induct.types.VariableTypes;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.ProofStore;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds an inductive invariant for a claim, or only its types. Searches propose; the verdict is the
 * verifier's, on the text as it reads back, or the evaluator's, on a trace.
 */
public final class Inferrer {
  /** A lemma that takes the prover longer is better replaced. */
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** This part of the time is kept to prove what a failed search has found. */
  private static final int RESERVE = 8;

  private final RootModule root;
  private final String name;
  private final Claim goal;
  private final List<Expr> hints;
  private final Options options;
  private final Consumer<Progress> listener;
  private final List<Named> stated;
  private final Typing typing;
  private final boolean typesOnly;
  private List<Named> presumed;
  private volatile Inference known;

  /** What is left of the time to look for lemmas that only types need. */
  private Duration forTypeLemmas = Duration.ofSeconds(8);

  /**
   * @param name of the module to write
   * @param goal whose invariants need not be inductive; with none, only types are inferred
   * @param hints state predicates to try as lemmas, and to take atoms from
   */
  public Inferrer(
      RootModule root,
      String name,
      Claim goal,
      List<Named> hints,
      Options options,
      Consumer<Progress> listener) {
    this.root = root;
    this.name = name;
    this.goal = goal;
    this.listener = listener;
    this.typesOnly = !goal.hasGoal();
    this.options =
        new Options(
            typesOnly
                ? options.timeout().dividedBy(2)
                : Comparators.min(options.timeout(), TIMEOUT),
            options.jobs(),
            options.cache().or(() -> Optional.of(ProofStore.inMemory())),
            Optional.empty(),
            false,
            !typesOnly,
            any -> true);
    ConjunctSplitter splitter = new ConjunctSplitter();
    List<Named> goals = Stream.concat(goal.invariants().stream(), goal.implied().stream()).toList();
    List<Conjunct> unused = splitter.split(goals);
    this.hints = splitter.split(hints).stream().map(Conjunct::formula).toList();
    this.stated = root.premisesOf(goal);
    this.presumed = new ArrayList<>(goal.unassumedFacts());
    if (typesOnly) {
      Claim configured = goal.assuming(presumed);
      NaturalAssumptions.of(configured, new VariableTypes(Matrix.of(configured)))
          .forEach(
              formula ->
                  presumed.add(new Named(root.printer().print(formula), formula, Span.NONE)));
    }
    Matrix matrix = Matrix.of(goal.assuming(presumed).withGoal(goals, List.of()));
    this.typing = new Typing(matrix, root.printer()::isTaken);
    this.known = Inference.none(matrix);
  }

  /** What is known so far, for a run that does not end when it is told to. */
  public Inference known() {
    return known;
  }

  public Inference run(Cancellation limit) {
    Cancellation searching =
        limit.within(limit.remaining().minus(limit.remaining().dividedBy(RESERVE)));
    typing.dropDependents();
    typing.refine(goal.assuming(presumed), options, limit.within(TIMEOUT));
    Optional<Inference> answer = Optional.empty();
    while (answer.isEmpty() && !limit.isCancelled()) {
      answer = withCurrentTypes(searching, limit);
    }
    return answer.orElse(known);
  }

  /** Empty if a type had to be widened or dropped, so that all starts again. */
  private Optional<Inference> withCurrentTypes(Cancellation searching, Cancellation limit) {
    Proposal bare = propose(List.of());
    if (typesOnly) {
      return proveTypes(bare, limit);
    }
    try (LemmaSearch search = search(bare, bare.matrix.invariant(), searching)) {
      return prove(search, bare, Optional.empty(), limit);
    }
  }

  /** A type that is not inductive is widened, or gets lemmas, or else is given up. */
  private Optional<Inference> proveTypes(Proposal bare, Cancellation limit) {
    Attempt attempt = attempt(bare, false, limit);
    if (attempt.isSettled()) {
      return Optional.of(finish(attempt, UnaryOperator.identity(), limit));
    } else if (typing.widen(attempt.failures())) {
      return Optional.empty();
    }
    // Without a counterexample there is nothing to block, and a slow proof leaves no time to.
    if (attempt.verification().verdict() == Verdict.REFUTED
        && attempt.cost().dividedBy(2).compareTo(forTypeLemmas) < 0) {
      List<Conjunct> open = new ArrayList<>(bare.matrix.invariant());
      open.removeAll(attempt.verification().established());
      Stopwatch watch = Stopwatch.createStarted();
      Cancellation searching =
          limit.within(Comparators.min(forTypeLemmas, limit.remaining().dividedBy(RESERVE)));
      try (LemmaSearch search = search(bare, open, searching)) {
        return prove(search, bare, Optional.of(attempt), limit);
      } finally {
        forTypeLemmas = forTypeLemmas.minus(watch.elapsed());
      }
    }
    typing.drop(attempt.failures());
    return Optional.empty();
  }

  private LemmaSearch search(Proposal bare, List<Conjunct> open, Cancellation limit) {
    List<Conjunct> types = new ArrayList<>(bare.typing);
    types.addAll(typing.types.stated());
    return new LemmaSearch(
        bare.matrix, types, open, new VariableTypes(bare.matrix), hints, listener, limit);
  }

  /**
   * @param ofTypes the failed attempt without lemmas, if only types are to be proved
   */
  private Optional<Inference> prove(
      LemmaSearch search, Proposal bare, Optional<Attempt> ofTypes, Cancellation limit) {
    List<Result> failures = List.of();
    LemmaSearch.Result result = search.run();
    for (; result instanceof LemmaSearch.Closed closed; result = search.run()) {
      boolean briefly = search.hasRemedies();
      Attempt attempt =
          ofTypes
              .filter(unused -> closed.lemmas().isEmpty())
              .orElseGet(() -> attempt(propose(closed.lemmas()), briefly, limit));
      if (attempt.isSettled()) {
        return Optional.of(finish(attempt, search::narrowed, limit));
      }
      failures = attempt.failures();
      Optional<Inference> falseAtFirst = attempt.refutedAtStart();
      if (falseAtFirst.isPresent()) {
        return falseAtFirst;
      }
      report(attempt, bare, search);
    }

    if (result instanceof LemmaSearch.Violated violated) {
      Trace trace = violated.trace();
      if (!bare.typing.contains(trace.violated())) {
        return Optional.of(
            Inference.refuted(bare.matrix, trace, missingAssumptions(trace, failures)));
      }
      typing.violated(trace.violated());
      return Optional.empty();
    } else if (ofTypes.isPresent()) {
      typing.drop(ofTypes.get().failures());
      return Optional.empty();
    }
    LemmaSearch.Stuck stuck = (LemmaSearch.Stuck) result;
    Attempt last = attempt(propose(stuck.lemmas()), false, limit);
    List<Result> typeFailures =
        last.failures().stream()
            .filter(each -> bare.typing.contains(each.obligation().conjunct()))
            .toList();
    if (last.isSettled()) {
      return Optional.of(finish(last, search::narrowed, limit));
    } else if (typeFailures.isEmpty()
        || limit.isCancelled()
        || bare.typing.stream().noneMatch(type -> stuck.at().equals(Optional.of(type.formula())))) {
      return Optional.of(known);
    } else if (!typing.widen(typeFailures)) {
      typing.drop(typeFailures);
    }
    return Optional.empty();
  }

  private static List<String> missingAssumptions(Trace trace, List<Result> failures) {
    return failures.stream()
        .flatMap(
            result ->
                result.outcome() instanceof Outcome.Refuted refuted
                    ? Stream.of(refuted.counterexample())
                    : Stream.empty())
        .filter(found -> found.constants().equals(trace.constants()))
        .flatMap(found -> found.missingAssumptions().stream())
        .distinct()
        .toList();
  }

  /** Tells the search what the verifier could not prove. */
  private void report(Attempt attempt, Proposal bare, LemmaSearch search) {
    Function<Conjunct, Expr> origin =
        conjunct ->
            attempt
                .proposal()
                .lemmaOf(conjunct)
                .map(attempt.proposal().draft.lemmas()::get)
                .or(
                    () ->
                        bare.matrix.invariant().stream()
                            .filter(conjunct::equals)
                            .map(Conjunct::formula)
                            .findFirst())
                .orElse(conjunct.formula());
    List<Expr> unproved =
        attempt.failures().stream()
            .map(failure -> origin.apply(failure.obligation().conjunct()))
            .toList();
    if (search.withdraw(unproved)) {
      return;
    }
    Set<Conjunct> refuted = new HashSet<>();
    for (Result failure : attempt.failures()) {
      Conjunct conjunct = failure.obligation().conjunct();
      if (failure.outcome() instanceof Outcome.Refuted refutation && refuted.add(conjunct)) {
        Counterexample found = refutation.counterexample();
        Optional<Action> action =
            failure.obligation().sequent(attempt.proposal().matrix).premises().action();
        search.refuted(origin.apply(conjunct), Cti.of(goal, action, found));
      }
    }
    if (refuted.isEmpty()) {
      search.undecided(unproved);
    }
  }

  private Proposal propose(List<Expr> lemmas) {
    return new Proposal(root, name, goal, stated, presumed, typing.draft().with(lemmas));
  }

  /** Has the verifier try the proposal, which is then what is {@link #known}. */
  private Attempt attempt(Proposal proposal, boolean briefly, Cancellation limit) {
    Verifier verifier = briefly ? verifier(proposal).briefly() : verifier(proposal);
    Attempt attempt = new Attempt(proposal, verifier.run(result -> {}, limit));
    if (!limit.isCancelled() || attempt.isSettled() || known.verification().results().isEmpty()) {
      known = outcome(attempt);
    }
    return attempt;
  }

  /** Drops the lemmas and the presumed assumptions that the proof can do without. */
  private Inference finish(
      Attempt proved, UnaryOperator<List<Expr>> narrowing, Cancellation limit) {
    Attempt best = proved;
    List<Expr> used =
        typesOnly
            ? proved.proposal().draft.lemmas()
            : proved.proposal().usedLemmas(proved.verification());

    Cancellation polishing =
        limit.within(
            Comparators.min(
                TIMEOUT, proved.cost().multipliedBy(3L + presumed.size()).plusSeconds(2)));
    for (List<Expr> fewer : new LinkedHashSet<>(List.of(narrowing.apply(used), used))) {
      if (best.proposal().equals(proved.proposal())
          && !fewer.equals(proved.proposal().draft.lemmas())) {
        best = provedStill(propose(fewer), polishing).orElse(best);
      }
    }

    List<List<Named>> spares = new ArrayList<>(presumed.size() > 1 ? List.of(presumed) : List.of());
    presumed.forEach(each -> spares.add(List.of(each)));
    for (List<Named> spare : spares) {
      List<Named> before = presumed;
      if (before.containsAll(spare) && !polishing.isCancelled()) {
        presumed = before.stream().filter(each -> !spare.contains(each)).toList();
        Optional<Attempt> without = provedStill(propose(best.proposal().draft.lemmas()), polishing);
        best = without.orElse(best);
        presumed = without.isPresent() ? presumed : before;
      }
    }
    return outcome(best);
  }

  private Optional<Attempt> provedStill(Proposal proposal, Cancellation limit) {
    Cancellation trial = limit.within(limit.remaining().dividedBy(2));
    Verification verification =
        verifier(proposal)
            .run(
                result -> {
                  if (!(result.outcome() instanceof Outcome.Proved)) {
                    trial.cancel();
                  }
                },
                trial);
    return Optional.of(new Attempt(proposal, verification))
        .filter(attempt -> attempt.verification().verdict() == Verdict.PROVED);
  }

  private Verifier verifier(Proposal proposal) {
    return Verifier.of(proposal.matrix, options).withoutWarnings().sparingWith(any -> typesOnly);
  }

  private Inference outcome(Attempt attempt) {
    return attempt.inference(root.printer(), goal, typing, typesOnly);
  }
}
