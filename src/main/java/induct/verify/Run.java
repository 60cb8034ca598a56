package induct.verify;

import com.google.common.collect.Comparators;
import induct.host.Cancellation;
import induct.prove.Prover;
import induct.refute.Refuter;
import induct.solver.Cvc5;
import induct.spec.Matrix;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** What all the workers on one claim share. Closing it stops them and frees every solver. */
final class Run implements Prover.Supervisor, AutoCloseable {
  private static final int SHORT_PARTS = 10;
  private static final Duration LEAST_SHORT_TIME = Duration.ofSeconds(2);

  final Matrix matrix;
  final Options options;
  final Cancellation cancellation;
  final Workers workers;
  final Cvc5 cvc5;
  final Prover prover;
  final Refuter refuter;
  final Aftermath aftermath;
  final AtomicLong encodingNanos = new AtomicLong();
  final AtomicLong solvingNanos = new AtomicLong();

  Run(Matrix matrix, Options options, Cancellation parent) {
    this.matrix = matrix;
    this.options = options;
    this.cancellation = parent.child();
    this.workers = new Workers(options.jobs(), cancellation);
    this.cvc5 = new Cvc5(cancellation);
    boolean certifies = options.recheck() || options.smtFolder().isPresent();
    this.prover =
        new Prover(matrix.claim(), options.timeout(), certifies, cvc5, this, cancellation);
    this.refuter = new Refuter(matrix);
    this.aftermath = new Aftermath(shortTime(), cancellation);
  }

  /** The time for work that cannot change the verdict. A greater timeout raises it. */
  Duration shortTime() {
    Duration timeout = options.timeout();
    return Comparators.min(
        timeout, Comparators.max(timeout.dividedBy(SHORT_PARTS), LEAST_SHORT_TIME));
  }

  boolean wantsCores() {
    return options.support() || options.cache().isPresent();
  }

  /** An encoding may take as long as one obligation. */
  @Override
  public <T> T encoding(Supplier<T> work) {
    return workers.expectingEndWithin(options.timeout(), () -> timed(encodingNanos, work));
  }

  @Override
  public <T> T solving(Duration limit, Supplier<T> work) {
    return workers.expectingEndWithin(limit, () -> timed(solvingNanos, work));
  }

  private static <T> T timed(AtomicLong total, Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      total.addAndGet(System.nanoTime() - start);
    }
  }

  @Override
  public void close() {
    cancellation.cancel();
  }
}
