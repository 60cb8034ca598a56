package induct.locks;

import static org.assertj.core.api.Assertions.assertThat;

import induct.explain.Explainer;
import induct.explain.Explanation;
import induct.host.Cancellation;
import induct.verify.Options;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A lock with a bug in it is refuted where the bug is. */
class BugsTest {
  static List<Bug> bugs() throws IOException {
    List<Bug> bugs = new ArrayList<>();
    for (Lock lock : Lock.all()) {
      bugs.addAll(Bug.of(lock));
    }
    return bugs;
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void theBugIsRefutedAtItsAction(Bug bug, @TempDir Path folder) throws IOException {
    bug.writeInto(folder);

    Verification verification =
        Runs.verify(bug.lock().matrix(folder), Runs.options(false, Runs.at(bug.action())));

    assertThat(verification.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(Runs.failures(verification))
        .allSatisfy(failure -> assertThat(failure).startsWith(bug.action() + " breaks "));
  }

  /** The first bug of each lock lets two processes into the critical section. */
  @ParameterizedTest
  @MethodSource("induct.locks.Lock#all")
  void aRealBugIsExplainedByATraceFromInit(Lock lock, @TempDir Path folder) throws IOException {
    Bug bug = Bug.of(lock).get(0);
    bug.writeInto(folder);
    Options options = Runs.options(true, Runs.at(bug.action()));

    Explanation explanation =
        Explainer.explain(Runs.verify(lock.matrix(folder), options), options, new Cancellation());

    assertThat(explanation.reachability().orElseThrow())
        .isInstanceOfSatisfying(
            Explanation.Violated.class,
            violated ->
                assertThat(violated.trace().steps())
                    .extracting(step -> step.action().name())
                    .endsWith(bug.action()));
  }
}
