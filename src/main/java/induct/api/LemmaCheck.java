package induct.api;

import induct.report.Checked;
import induct.report.Shard;
import induct.report.Times;
import induct.spec.Lemma;
import induct.spec.Matrix;
import induct.spec.NotChecked;
import induct.verify.Options;
import induct.verify.Verdict;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Tries a module's lemmas from their own premises. The goal does not rest on them, so they share a
 * small budget, and one that stays open is only listed as not checked.
 */
final class LemmaCheck {
  /** The budget is this part of one obligation's, so that a greater timeout raises it. */
  private static final int PARTS = 5;

  private static final Duration LEAST = Duration.ofSeconds(3);

  private record Refutation(Verification verification, Duration time) {}

  private final List<Refutation> refutations = new ArrayList<>();
  private final List<NotChecked> open = new ArrayList<>();

  /** After a refuted goal nothing is tried: the lemmas would mostly repeat its failures. */
  LemmaCheck(List<Matrix> lemmas, Verdict goal, Options options, Steps steps) {
    long budget =
        Math.max(LEAST.toNanos(), TimeUnit.NANOSECONDS.convert(options.timeout()) / PARTS);
    for (int i = 0; i < lemmas.size(); i++) {
      Lemma lemma = lemmas.get(i).claim().lemma().orElseThrow();
      if (goal == Verdict.REFUTED) {
        open.add(lemma.notChecked(NotChecked.Reason.GOAL_REFUTED));
        continue;
      }
      // Half of what is left, so that one hard lemma does not starve those after it.
      long share = i + 1 < lemmas.size() ? budget / 2 : budget;
      long start = System.nanoTime();
      Optional<Verification> result = verify(lemmas.get(i), options, steps, share);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      budget -= time.toNanos();
      Verdict verdict = result.map(Verification::verdict).orElse(Verdict.UNKNOWN);
      if (verdict == Verdict.REFUTED) {
        refutations.add(new Refutation(result.orElseThrow(), time));
      } else if (verdict != Verdict.PROVED) {
        open.add(lemma.notChecked(NotChecked.Reason.UNSETTLED));
      }
    }
  }

  /** The false lemmas. A lemma is never divided, so in a shard's report it is shard 1 of 1. */
  List<Checked> refuted(Optional<Shard> shard) {
    return refutations.stream()
        .map(
            each ->
                new Checked(
                    each.verification(),
                    Optional.empty(),
                    new Times(Duration.ZERO, Duration.ZERO, each.time()),
                    shard.map(part -> new Shard(1, 1, part.input()))))
        .toList();
  }

  List<NotChecked> open() {
    return open;
  }

  private static Optional<Verification> verify(
      Matrix matrix, Options options, Steps steps, long nanos) {
    if (nanos <= 0) {
      return Optional.empty();
    }
    return steps.run(
        "lemma",
        stop ->
            Verifier.of(matrix, options).run(unheard -> {}, stop.within(Duration.ofNanos(nanos))));
  }
}
