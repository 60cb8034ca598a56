package induct.locks;

import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Runs the verifier, and names what it leaves unproved. */
final class Runs {
  private Runs() {}

  static Options options(boolean support, Predicate<Obligation> selected) {
    Options defaults = Options.defaults();
    return new Options(
        defaults.timeout(),
        defaults.jobs(),
        Optional.empty(),
        Optional.empty(),
        false,
        support,
        selected);
  }

  static Predicate<Obligation> at(String action) {
    return obligation -> action(obligation).equals(Optional.of(action));
  }

  /** The action whose steps the obligation is about. */
  static Optional<String> action(Obligation obligation) {
    if (obligation instanceof Obligation.Consecution step) {
      return Optional.of(step.action().name());
    }
    return obligation instanceof Obligation.Step step
        ? Optional.of(step.action().name())
        : Optional.empty();
  }

  static Verification verify(Matrix matrix, Options options) {
    return Verifier.of(matrix, options).run(result -> {}, new Cancellation());
  }

  /** Lines such as {@code stlnx breaks inv11}, one for each obligation that is not proved. */
  static List<String> failures(Verification verification) {
    return verification.results().stream()
        .filter(result -> !(result.outcome() instanceof Outcome.Proved))
        .map(Runs::describe)
        .toList();
  }

  static List<Counterexample> counterexamples(Verification verification) {
    return verification.results().stream()
        .map(Result::outcome)
        .filter(Outcome.Refuted.class::isInstance)
        .map(outcome -> ((Outcome.Refuted) outcome).counterexample())
        .toList();
  }

  private static String describe(Result result) {
    Obligation obligation = result.obligation();
    String cause = action(obligation).orElse(obligation.getClass().getSimpleName());
    return result.outcome() instanceof Outcome.Unknown unknown
        ? cause + " may break " + obligation.conjunct().name() + ": " + unknown.reason()
        : cause + " breaks " + obligation.conjunct().name();
  }
}
