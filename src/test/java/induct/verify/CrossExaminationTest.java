package induct.verify;

import static induct.testing.Verifying.DEFAULT;
import static induct.verify.Counters.SAFE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import induct.encode.core.Device;
import induct.host.Cancellation;
import induct.prove.Certificate;
import induct.prove.ProofResult;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.spec.Property;
import induct.testing.Verifying;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A false proof, as a bug in the encoder would give, does not get past the other encoder. */
class CrossExaminationTest {
  @TempDir Path folder;

  /** Takes every obligation as proved, the false one of Raise and Zero too, and examines them. */
  private void examine(Counters spec, Verifying how, Set<Device> devices) {
    Matrix matrix = spec.matrix(folder);
    try (Run run = new Run(matrix, how.options(), new Cancellation())) {
      List<Cell> cells = new ArrayList<>();
      for (Conjunct conjunct : matrix.invariant()) {
        Cell cell =
            new Cell(
                matrix,
                new Obligation.Consecution(matrix.actions().get(0), conjunct),
                result -> {});
        cell.accept(new ProofResult.Proof(Set.of(), true, devices, Certificate.NONE, Set.of()));
        cells.add(cell);
      }
      CrossExamination.of(run, List.of(new Column(run, cells, false)));
    }
  }

  @Test
  void aFalseProofThatUsesADeviceIsAnInternalError() {
    assertThatThrownBy(
            () -> examine(SAFE.proving("Types", "Zero", "Even"), DEFAULT, Set.of(Device.BOX)))
        .isInstanceOf(Disagreement.class)
        .hasMessageContaining("M Raise Zero, whose encoding uses [BOX],")
        .hasMessageContaining("Max=1");
  }

  /** The small instances cut Int short for Target, and this needs a number beyond the cut. */
  @Test
  void aProofThatIsFalseOnlyForLargeNumbersIsCaught() {
    Counters wrong =
        SAFE.with("Zero == a = 0", "Low == c < 1000").proving("Types", "Target", "Low");
    assertThatThrownBy(() -> examine(wrong, DEFAULT, Set.of(Device.BOX)))
        .isInstanceOf(Disagreement.class)
        .hasMessageContaining("M Raise Low,");
  }

  @Test
  void aRecheckChallengesEveryProof() {
    Counters wrong = SAFE.proving("Types", "Zero");
    assertThatCode(() -> examine(wrong, DEFAULT, Set.of())).doesNotThrowAnyException();
    assertThatThrownBy(() -> examine(wrong, DEFAULT.withRecheck(), Set.of()))
        .isInstanceOf(Disagreement.class);
  }

  @Test
  void theProofOfAStepIsChallengedFromWhatItAssumesOfTheNextState() {
    Claim claim = SAFE.proving("Types", "Zero").matrix(folder).claim();
    Named zero = claim.invariants().get(1);
    Named staysZero = new Named("StaysZero", Exprs.prime(zero.formula()), zero.span());
    Matrix matrix =
        Matrix.of(
            claim.withProperties(
                List.of(
                    new Property(
                        "P", Optional.empty(), List.of(staysZero), false, Optional.empty())),
                false));
    Consumer<List<Conjunct>> examine =
        core -> {
          try (Run run = new Run(matrix, DEFAULT.options(), new Cancellation())) {
            Cell cell = new Cell(matrix, matrix.ofProperties().get(0), result -> {});
            cell.accept(
                new ProofResult.Proof(
                    Set.copyOf(core), true, Set.of(Device.BOX), Certificate.NONE, Set.of()));
            CrossExamination.of(run, List.of(new Column(run, List.of(cell), false)));
          }
        };
    assertThatCode(() -> examine.accept(matrix.invariant())).doesNotThrowAnyException();
    assertThatThrownBy(() -> examine.accept(List.of())).isInstanceOf(Disagreement.class);
  }

  @Test
  void trueProofsStand() {
    assertThatCode(() -> examine(SAFE, DEFAULT.withRecheck(), Set.of(Device.BOX)))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "RECURSION; LET f[i \\in Nat] == IF i = 0 THEN a ELSE f[i - 1] IN f[2] = a",
        "RECURSION; LET f[i \\in Nat] == IF i = 0 THEN 0 ELSE a + f[i - 1] IN f[Max] = b",
        "VIEW; \\A S \\in SUBSET Nat : a \\in S",
        "BOX; {a, b} \\in Max",
        "COUNTING; Cardinality({i \\in 1..Max : i < a}) = b"
      })
  void theEncoderNotesItsDevices(Device device, String formula) {
    assertThat(devicesOf(SAFE)).isEmpty();
    assertThat(devicesOf(SAFE.with("Copy == ", "Copy == (" + formula + ") /\\ "))).contains(device);
  }

  private Set<Device> devicesOf(Counters spec) {
    Matrix matrix = spec.matrix(folder);
    Obligation copy = Iterables.getLast(matrix.obligations());
    try (Run run = new Run(matrix, DEFAULT.options(), new Cancellation())) {
      Cell cell = new Cell(matrix, copy, result -> {});
      Column column = new Column(run, List.of(cell), false);
      column.quickPass();
      return cell.devices();
    }
  }
}
