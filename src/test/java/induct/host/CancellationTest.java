package induct.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import induct.spec.Matrix;
import induct.testing.Locks;
import induct.testing.Verifying;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Options;
import induct.verify.Verifier;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tree of cancellations, and that a run leaves nothing hanging in it. */
class CancellationTest {
  private final Cancellation root = new Cancellation();

  @Test
  void aChildEndsWithItsParentAndNotTheReverse() {
    Cancellation first = root.child();
    Cancellation second = root.child().within(Duration.ofDays(1));
    first.cancel();
    assertThat(List.of(root, first, second))
        .map(Cancellation::isCancelled)
        .containsExactly(false, true, false);
    root.cancel();
    assertThat(second.isCancelled()).isTrue();
    assertThat(second.remaining()).isZero();
  }

  @Test
  void aChildHasNoMoreTimeThanItsParent() {
    assertThat(root.within(Duration.ZERO).within(Duration.ofDays(1)).isCancelled()).isTrue();
    assertThat(root.within(ChronoUnit.FOREVER.getDuration()).isCancelled()).isFalse();
  }

  @Test
  void aHookRunsOnARequestToAnyAncestorEvenAnEarlierOne() {
    List<String> log = new ArrayList<>();
    Cancellation child = root.child();
    Runnable removed = () -> log.add("removed");
    child.onCancel(removed);
    child.remove(removed);
    child.onCancel(() -> log.add("early"));
    root.cancel();
    child.onCancel(() -> log.add("late"));
    assertThat(log).containsExactly("early", "late");
  }

  /** Every solver is a hook of the root for as long as it is open. */
  @Test
  void runsThatEndInAnyWayLeaveNoSolverThreadOrProcess(@TempDir Path folder) throws Exception {
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    Set<ProcessHandle> processes = ProcessHandle.current().children().collect(Collectors.toSet());
    Set<?> hooks = hooks();
    AtomicInteger mostOpen = new AtomicInteger();
    Options options = Verifying.DEFAULT.withRecheck().options();
    for (Path module :
        List.of(
            Locks.proved(folder, "Good"), Locks.refuted(folder, "Weak"), Locks.endless(folder))) {
      Matrix matrix = Matrix.of(Frontend.load(module, Request.DEFAULT).get(0));
      Verifier.of(matrix, options)
          .run(
              result -> mostOpen.accumulateAndGet(hooks.size(), Math::max),
              root.within(Duration.ofSeconds(3)));
    }
    assertThat(mostOpen.get()).isGreaterThan(1);
    for (Thread thread : Sets.difference(Thread.getAllStackTraces().keySet(), threads)) {
      if (thread.getName().startsWith("induct")) {
        thread.join(Verifying.AMPLE.toMillis());
        assertThat(thread.isAlive()).isFalse();
      }
    }
    for (ProcessHandle child :
        ProcessHandle.current().children().filter(each -> !processes.contains(each)).toList()) {
      assertThat(child.onExit()).succeedsWithin(Verifying.AMPLE);
    }
    assertThat(hooks).isEmpty();
  }

  private Set<?> hooks() throws ReflectiveOperationException {
    Field field = Cancellation.class.getDeclaredField("hooks");
    field.setAccessible(true);
    return (Set<?>) field.get(root);
  }
}
