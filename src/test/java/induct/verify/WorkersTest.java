package induct.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import induct.host.Cancellation;
import induct.verify.Workers.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** One worker's trouble does not keep the other tasks from being done. */
class WorkersTest {
  private final Cancellation cancellation = new Cancellation();
  private final Workers workers = new Workers(1, cancellation);
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private final Semaphore gate = new Semaphore(0);

  private void runBeforeAnother(Runnable work) {
    workers.runAll(
        List.of(
            new Task(work, reason -> log.add(reason.text())),
            new Task(() -> log.add("done"), reason -> log.add(reason.text()))));
  }

  @Test
  void runningOutOfMemoryFailsOneTask() {
    runBeforeAnother(
        () -> {
          throw new OutOfMemoryError();
        });
    assertThat(log).containsExactly("out of memory", "done");
  }

  @Test
  void runningOutOfStackFailsOneTask() {
    runBeforeAnother(
        () -> {
          throw new StackOverflowError();
        });
    assertThat(log).containsExactly("the formula is nested too deeply", "done");
  }

  @Test
  void aSolverThatHangsIsLeftBehind() {
    Duration longPast = Duration.ofHours(-1);
    runBeforeAnother(
        () ->
            workers.expectingEndWithin(
                longPast,
                () -> {
                  gate.acquireUninterruptibly();
                  return true;
                }));
    assertThat(log).containsExactly("the solver did not stop at its time limit", "done");
    gate.release();
  }

  @Test
  void cancellingDoesNotWaitForATaskThatHangs() {
    runBeforeAnother(
        () -> {
          cancellation.cancel();
          gate.acquireUninterruptibly();
        });
    assertThat(log).isEmpty();
    gate.release();
  }

  @Test
  void aFaultIsNotSwallowed() {
    RuntimeException fault = new IllegalStateException("fault");
    Runnable failing =
        () -> {
          throw fault;
        };
    assertThatThrownBy(() -> runBeforeAnother(failing)).isSameAs(fault);
    assertThat(cancellation.isCancelled()).isTrue();
  }
}
