package induct.verify;

import induct.encode.core.Entailments;
import induct.refute.Refuter;
import induct.solver.Cancellation;
import induct.solver.Cvc5;
import induct.spec.Matrix;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** What all the workers on one claim share. */
final class Run implements AutoCloseable {
  final Matrix matrix;
  final Options options;
  final Cancellation cancellation;
  final Workers workers;
  final Cvc5 cvc5;
  final Refuter refuter;
  final AtomicLong encodingNanos = new AtomicLong();
  final AtomicLong solvingNanos = new AtomicLong();

  private final Set<Entailments> entailments = ConcurrentHashMap.newKeySet();

  Run(Matrix matrix, Options options, Cancellation cancellation) {
    this.matrix = matrix;
    this.options = options;
    this.cancellation = cancellation;
    this.workers = new Workers(options.jobs(), cancellation);
    this.cvc5 = new Cvc5(cancellation);
    this.refuter = Refuter.of(matrix, cancellation);
  }

  /** A solver for the encoder to consult, which is freed with the run at the latest. */
  Entailments newEntailments() {
    Entailments created = new Entailments(cancellation);
    entailments.add(created);
    return created;
  }

  boolean wantsCores() {
    return options.support() || options.cache().isPresent();
  }

  boolean wantsCertificates() {
    return options.recheck() || options.smtFolder().isPresent();
  }

  /** Runs an encoding, which may take as long as one obligation. */
  <T> T encoding(Supplier<T> work) {
    return workers.expectingEndWithin(options.timeout(), () -> timed(encodingNanos, work));
  }

  /** Runs a solver that has been told to stop within the limit. */
  <T> T solving(Duration limit, Supplier<T> work) {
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
    cvc5.close();
    if (workers.isQuiet()) {
      entailments.forEach(Entailments::close);
      refuter.close();
    }
  }
}
