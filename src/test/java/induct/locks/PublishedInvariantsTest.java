package induct.locks;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.FiniteSet;
import induct.explain.Explainer;
import induct.explain.Explanation;
import induct.host.Cancellation;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.verify.Options;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the docs say of the invariants of two sources. The locks themselves are correct. */
class PublishedInvariantsTest {
  private static final Options EXPLAINING = Runs.options(true, obligation -> true);

  @Test
  void theFilterIsInductiveWithTheResetThatTheThesisProofHas(@TempDir Path folder)
      throws IOException {
    Lock filter = new Lock("Filter");
    Bug.Edit reset =
        new Bug.Edit(
            "lock_9T",
            "UNCHANGED <<level, victim, i, qq, S, C, W>>",
            "SetScanned(p, {p}) /\\ UNCHANGED <<level, victim, i, qq, W>>");
    Files.writeString(
        folder.resolve("Filter.tla"), reset.apply(Files.readString(filter.encoding())));

    assertThat(
            Runs.verify(filter.matrix(folder, "TypeOK", "Published"), Options.defaults()).verdict())
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void theFilterAsTabledFailsOnlyAtLock9TOnTwoProcesses() {
    Verification verification = Runs.verify(published("Filter"), Options.defaults());

    assertThat(Runs.failures(verification)).containsExactly("lock_9T breaks 1F");
    assertThat(Runs.counterexamples(verification))
        .allSatisfy(found -> assertThat(found.constants().get("N")).hasToString("2"));
  }

  @Test
  void mcsFailsOnlyAtStlnxOnFourProcessesAndNotFromInit() {
    Verification verification = Runs.verify(published("MCS"), EXPLAINING);

    assertThat(Runs.failures(verification))
        .containsExactly("stlnx breaks inv11", "stlnx breaks inv19");
    assertThat(Runs.counterexamples(verification))
        .extracting(found -> found.constants().get("Procs"))
        .allSatisfy(
            procs ->
                assertThat(procs)
                    .isInstanceOfSatisfying(
                        FiniteSet.class, set -> assertThat(set.elements()).hasSize(4)));

    Explanation explanation = Explainer.explain(verification, EXPLAINING, new Cancellation());

    assertThat(explanation.reachability()).containsInstanceOf(Explanation.NotReached.class);
    assertThat(explanation.established())
        .extracting(Conjunct::group)
        .contains("TypeOK")
        .doesNotContain("inv11", "inv19");
  }

  private static Matrix published(String lock) {
    return new Lock(lock).matrix(Lock.ENCODINGS, "TypeOK", "Published");
  }
}
