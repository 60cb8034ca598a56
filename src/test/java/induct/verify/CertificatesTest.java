package induct.verify;

import static induct.testing.Verifying.DEFAULT;
import static induct.verify.Counters.SAFE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Iterables;
import induct.host.Cancellation;
import induct.solver.Cvc5;
import induct.solver.Script;
import induct.spec.Matrix;
import induct.tla.Frontend;
import induct.tla.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The problems behind proofs can be checked without the prover. */
class CertificatesTest {
  @TempDir Path folder;

  private static Matrix language(String module) {
    Path path = Path.of("src/test/resources/verdicts/language", module + ".tla");
    return Matrix.of(Frontend.load(path, Request.DEFAULT).get(0));
  }

  /** What a fresh Z3 prints for each file, in the order of the obligations. */
  private List<List<String>> answers(Matrix matrix) throws IOException {
    Path out = folder.resolve("smt");
    DEFAULT.withSmtFolder(out).run(matrix);
    List<List<String>> answers = new ArrayList<>();
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.sorted().toList()) {
        answers.add(Script.run(Files.readString(file)).lines().toList());
      }
    }
    assertThat(answers).hasSameSizeAs(matrix.obligations());
    return answers;
  }

  @ParameterizedTest
  @ValueSource(strings = {"Majorities", "NumberInduction", "PartialFunctions", "DerivedConjunct"})
  void theFilesOfProofsAreUnsatisfiable(String module) throws IOException {
    assertThat(answers(language(module)))
        .allSatisfy(file -> assertThat(file).containsOnly("unsat"));
  }

  @Test
  void theFileOfAFalseObligationIsSatisfiable() throws IOException {
    assertThat(answers(SAFE.proving("Types", "Zero").matrix(folder)))
        .filteredOn(file -> file.contains("sat"))
        .hasSize(1);
  }

  @Test
  void theFileOfAFalseObligationHasEveryBranch() throws IOException {
    Counters spec =
        SAFE.with("b' = a /\\", "(b' = Max + 1 \\/ b' = a \\/ b' = Max + 2 \\/ b' = Max) /\\")
            .proving("Types", "Source", "Target");
    assertThat(Iterables.getLast(answers(spec.matrix(folder))))
        .containsExactly("sat", "unsat", "sat", "unsat");
  }

  @Test
  void whatTheEncoderAskedTheSolverIsExported() throws IOException {
    Counters spec =
        SAFE.with("b' = a /\\", "b' = a - (0 \\div (Max + 1)) /\\")
            .proving("Types", "Source", "Target");
    assertThat(Iterables.getLast(answers(spec.matrix(folder)))).containsExactly("unsat", "unsat");
    assertThat(Files.readString(folder.resolve("smt/M-0015-Copy_Target.smt2")))
        .contains("; A side condition");
  }

  @Test
  void theFileOfAnUnsupportedObligationDoesNotPass() throws IOException {
    Matrix matrix = SAFE.with("Sum == a", "Sum == JavaTime").implying("Sum").matrix(folder);
    assertThat(Iterables.getLast(answers(matrix))).contains("sat");
  }

  @Test
  void cvc5ConfirmsEachProofEvenIfItIsCached() {
    try (Cvc5 cvc5 = new Cvc5(new Cancellation())) {
      assumeTrue(cvc5.obstacle().isEmpty(), "cvc5 does not load on this platform");
    }
    Matrix matrix = SAFE.implying("Sum").matrix(folder);
    ProofStore store = ProofStore.inMemory();
    DEFAULT.withCache(store).run(matrix);
    assertThat(DEFAULT.withCache(store).withRecheck().withJobs(1).run(matrix).results())
        .map(result -> (Outcome.Proved) result.outcome())
        .isNotEmpty()
        .anyMatch(proof -> proof.recheck() == Outcome.Recheck.CONFIRMED)
        .anyMatch(proof -> proof.recheck() == Outcome.Recheck.TRIVIAL)
        .allMatch(
            proof ->
                Set.of(Outcome.Recheck.CONFIRMED, Outcome.Recheck.TRIVIAL)
                    .contains(proof.recheck()))
        .noneMatch(proof -> proof.method() == Outcome.Method.CACHE);
  }
}
