package induct.finite;

import induct.solver.Cancellation;
import induct.solver.Session;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A session that is opened when it is first needed. */
public final class FiniteSession implements Supplier<Session>, AutoCloseable {
  /** Everything is ground and mostly propositional, so tracking relevancy only costs time. */
  private static final Map<String, String> OPTIONS = Map.of("relevancy", "0");

  private final Cancellation cancellation;
  private Optional<Session> session = Optional.empty();

  public FiniteSession(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  @Override
  public Session get() {
    if (session.isEmpty()) {
      session = Optional.of(Session.withScopes(OPTIONS, cancellation));
    }
    return session.get();
  }

  @Override
  public void close() {
    session.ifPresent(Session::close);
  }
}
