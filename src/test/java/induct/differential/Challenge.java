package induct.differential;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Op;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What came of setting the prover against the search on one mutant.
 *
 * @param outcomes the prover's, for the obligations that the edit affects
 * @param disagreements proofs with a confirmed counterexample, and crashes
 */
record Challenge(List<Outcome> outcomes, List<String> disagreements) {
  /** The prover has the time of this many obligations for a whole mutant. */
  private static final int PROVER_SHARES = 6;

  /** The search has the time of this many for each column. */
  private static final int SEARCH_SHARES = 2;

  static Challenge of(Mutant mutant, Duration timeout) {
    try {
      Matrix matrix = mutant.matrix();
      List<List<Obligation>> columns = mutant.affected(matrix);
      List<Result> results = prove(matrix, columns, timeout);
      List<String> disagreements = new ArrayList<>();
      Refuter refuter = new Refuter(matrix);
      for (List<Obligation> column : columns) {
        List<Obligation> proved =
            results.stream()
                .filter(result -> result.outcome() instanceof Outcome.Proved)
                .map(Result::obligation)
                .filter(column::contains)
                .toList();
        disagreements.addAll(refute(matrix, refuter, proved, timeout.multipliedBy(SEARCH_SHARES)));
      }
      return new Challenge(Lists.transform(results, Result::outcome), disagreements);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // The verifier also throws when its own cross-examination refutes a proof.
      return new Challenge(List.of(), List.of("crash: " + Throwables.getStackTraceAsString(e)));
    }
  }

  private static List<Result> prove(
      Matrix matrix, List<List<Obligation>> columns, Duration timeout) {
    Set<Obligation> wanted = columns.stream().flatMap(List::stream).collect(Collectors.toSet());
    Options options =
        new Options(timeout, 1, Optional.empty(), Optional.empty(), false, false, wanted::contains);
    return Verifier.of(matrix, options, LateSearch::new)
        .run(result -> {}, new Cancellation().within(timeout.multipliedBy(PROVER_SHARES)))
        .results();
  }

  /**
   * The counterexamples to these obligations of one column. One search for a violation of any of
   * them comes first, as there is seldom one.
   */
  static List<String> refute(
      Matrix matrix, Refuter refuter, List<Obligation> proved, Duration time) {
    if (proved.isEmpty()) {
      return List.of();
    }
    Obligation all = together(proved);
    Optional<Counterexample> toAll =
        refuter.search(all.sequent(matrix)).advance(0, new Cancellation().within(time));
    if (toAll.isEmpty()) {
      return List.of();
    }
    List<String> found = new ArrayList<>();
    for (Obligation one : proved) {
      refuter
          .search(one.sequent(matrix))
          .advance(0, new Cancellation().within(time))
          .ifPresent(toOne -> found.add(say(one, toOne)));
    }
    return found.isEmpty() ? List.of(say(all, toAll.get())) : found;
  }

  private static Obligation together(List<Obligation> column) {
    List<Conjunct> conjuncts = Lists.transform(column, Obligation::conjunct);
    Conjunct first = conjuncts.get(0);
    Conjunct all =
        new Conjunct(
            String.join(" /\\ ", Lists.transform(conjuncts, Conjunct::name)),
            first.group(),
            new Expr.Builtin(
                Op.AND, conjuncts.stream().map(Conjunct::formula).toList(), first.span()),
            first.span());
    if (column.get(0) instanceof Obligation.Consecution step) {
      return new Obligation.Consecution(step.action(), all);
    }
    return column.get(0) instanceof Obligation.Initiation
        ? new Obligation.Initiation(all)
        : new Obligation.Implication(all);
  }

  private static String say(Obligation obligation, Counterexample counterexample) {
    return "both proved and refuted "
        + Case.key(Case.column(obligation), obligation.conjunct().name())
        + "\n"
        + counterexample;
  }
}
