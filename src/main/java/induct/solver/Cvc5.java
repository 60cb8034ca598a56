package induct.solver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The second solver. It runs in child processes, so that it can be stopped at any moment and its
 * faults stay its own. Any thread may call it.
 */
public final class Cvc5 implements AutoCloseable {
  private final Cancellation cancellation;
  private final Runnable interrupt = this::close;
  private final Deque<Child> idle = new ArrayDeque<>();
  private final Set<Process> running = ConcurrentHashMap.newKeySet();
  private volatile boolean broken;

  private record Child(Process process, DataOutputStream requests, DataInputStream answers) {}

  public Cvc5(Cancellation cancellation) {
    this.cancellation = cancellation;
    cancellation.register(interrupt);
  }

  /** Whether cvc5 loads on this platform. Finding out starts it. */
  public boolean isAvailable() {
    Optional<Child> child = borrow();
    child.ifPresent(this::giveBack);
    return child.isPresent();
  }

  /** Checks the text of {@link SmtLib#problem}, with options in cvc5's own words. */
  public Answer check(String problem, List<String> options, Duration time) {
    Optional<Child> borrowed = borrow();
    if (borrowed.isEmpty()) {
      return new Answer.Undecided("cvc5 is not available");
    }
    Child child = borrowed.get();
    StringBuilder script =
        new StringBuilder("(set-option :tlimit-per " + Math.max(1, time.toMillis()) + ")\n");
    options.forEach(option -> script.append("(set-option :").append(option).append(")\n"));
    byte[] request =
        script
            .append("(set-logic ALL)\n")
            .append(problem)
            .append("(check-sat)\n")
            .toString()
            .getBytes(StandardCharsets.UTF_8);
    try {
      child.requests().writeLong(time.toMillis());
      child.requests().writeInt(request.length);
      child.requests().write(request);
      child.requests().flush();
      String answer = child.answers().readUTF();
      giveBack(child);
      return switch (answer) {
        case "unsat" -> new Answer.Unsatisfiable();
        case "sat" -> new Answer.Satisfiable();
        default -> new Answer.Undecided(answer);
      };
    } catch (IOException e) {
      stop(child.process());
      return new Answer.Undecided("cvc5 stopped without an answer");
    }
  }

  private Optional<Child> borrow() {
    synchronized (idle) {
      if (broken || cancellation.isCancelled()) {
        return Optional.empty();
      } else if (!idle.isEmpty()) {
        return Optional.of(idle.pop());
      }
    }
    try {
      return Optional.of(start());
    } catch (IOException e) {
      broken = true;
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
                System.getProperty("java.class.path"),
                Cvc5Child.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    running.add(process);
    Child child =
        new Child(
            process,
            new DataOutputStream(new BufferedOutputStream(process.getOutputStream())),
            new DataInputStream(new BufferedInputStream(process.getInputStream())));
    if (child.answers().readInt() != Cvc5Child.READY) {
      throw new IOException("cvc5 did not load");
    }
    return child;
  }

  private void giveBack(Child child) {
    synchronized (idle) {
      idle.push(child);
    }
  }

  private void stop(Process process) {
    running.remove(process);
    process.destroy();
  }

  @Override
  public void close() {
    broken = true;
    running.forEach(this::stop);
  }
}
