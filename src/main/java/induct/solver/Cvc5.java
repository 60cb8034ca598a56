package induct.solver;

import com.google.common.collect.Comparators;
import com.google.common.math.LongMath;
import induct.host.Cancellation;
import induct.logic.SmtLib;
import induct.logic.Term;
import induct.solver.Answer.Cause;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

/**
 * The second solver. It runs in child processes, so that it can be stopped at any moment and its
 * faults stay its own. Any thread may call it.
 */
public final class Cvc5 implements Solver, AutoCloseable {
  /** cvc5 has no count of its work like Z3's, so effort is turned into time. */
  private static final long NANOS_PER_EFFORT = 700;

  private final Cancellation cancellation;
  private final Runnable closer = this::close;
  private final Deque<Child> idle = new ConcurrentLinkedDeque<>();
  private final Set<Process> running = ConcurrentHashMap.newKeySet();
  private volatile Optional<String> obstacle = Optional.empty();

  private record Child(Process process, DataOutputStream requests, DataInputStream answers) {}

  /** A request to the cancellation closes it. */
  public Cvc5(Cancellation cancellation) {
    this.cancellation = cancellation;
    cancellation.onCancel(closer);
  }

  /** Why cvc5 cannot be used, if it cannot. Finding out starts it. */
  public Optional<String> obstacle() {
    borrow().ifPresent(idle::push);
    return obstacle;
  }

  @Override
  public Answer check(
      List<Term> formulas, List<Term> assumed, Map<String, String> options, Budget budget) {
    Duration effort =
        Duration.ofNanos(LongMath.saturatedMultiply(budget.effort(), NANOS_PER_EFFORT));
    long millis = Math.max(1, cancellation.cap(Comparators.min(budget.time(), effort)).toMillis());
    StringBuilder script = new StringBuilder("(set-option :tlimit-per " + millis + ")\n");
    options.forEach((name, value) -> script.append("(set-option :" + name + " " + value + ")\n"));
    try {
      script
          .append("(set-logic ALL)\n")
          .append(SmtLib.problem(Stream.concat(formulas.stream(), assumed.stream()).toList()))
          .append("(check-sat)\n");
    } catch (SmtLib.TooLarge e) {
      return new Answer.Undecided(Cause.ERROR, String.valueOf(e.getMessage()));
    }
    Optional<Child> borrowed = borrow();
    if (borrowed.isEmpty()) {
      return new Answer.Undecided(Cause.UNAVAILABLE, obstacle.orElse(""));
    }
    Child child = borrowed.get();
    byte[] request = script.toString().getBytes(StandardCharsets.UTF_8);
    try {
      child.requests().writeLong(millis);
      child.requests().writeInt(request.length);
      child.requests().write(request);
      child.requests().flush();
      String answer = child.answers().readUTF();
      idle.push(child);
      return switch (answer) {
        case "unsat" -> new Answer.Unsatisfiable(assumed);
        case "sat" -> new Answer.Satisfiable();
        default -> new Answer.Undecided(Cause.LIMIT, answer);
      };
    } catch (IOException e) {
      stop(child.process());
      return Answer.STOPPED;
    }
  }

  private Optional<Child> borrow() {
    if (obstacle.isPresent() || cancellation.isCancelled()) {
      return Optional.empty();
    }
    try {
      Child child = idle.poll();
      return Optional.of(child == null ? start() : child);
    } catch (IOException e) {
      obstacle =
          Optional.of(
              e instanceof EOFException
                  ? "its native library does not load"
                  : String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private Child start() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xss256m",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-UsePerfData",
                "-cp",
                Cvc5ClassPath.find(),
                Cvc5Child.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    running.add(process);
    if (obstacle.isPresent()) {
      stop(process); // It was closed meanwhile.
    }
    Child child =
        new Child(
            process,
            new DataOutputStream(new BufferedOutputStream(process.getOutputStream())),
            new DataInputStream(new BufferedInputStream(process.getInputStream())));
    if (child.answers().readInt() != Cvc5Child.READY) {
      throw new EOFException();
    }
    return child;
  }

  private void stop(Process process) {
    running.remove(process);
    process.destroy();
  }

  @Override
  public void close() {
    cancellation.remove(closer);
    obstacle = Optional.of("it was stopped");
    running.forEach(this::stop);
  }
}
