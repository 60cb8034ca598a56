package induct.locks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import induct.spec.Claim;
import induct.spec.Matrix;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Options;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lemmas of the sources hold, and each can fail. */
class LemmasTest {
  private static final Lock BAKERY = new Lock("DeconstructedBakery");
  private static final Options IMPLICATIONS =
      Runs.options(
          false, obligation -> obligation.conjunct().name().matches("inBakeryNum|passedInBakery"));

  @ParameterizedTest
  @CsvSource({
    "Peterson, SuspendedProcess",
    "Filter, SuspendedWinner SuspendedCompetitor SuspendedProcess"
  })
  void theStepLemmasAreTheoremsAndNeedOnlyTheTypes(String name, String lemmas) {
    Lock lock = new Lock(name);
    Claim stated =
        Frontend.load(stepLemmas(lock), Lock.request(Lock.ENCODINGS).withAll(true)).get(0);

    assertThat(Matrix.of(stated).obligations())
        .extracting(obligation -> obligation.conjunct().name())
        .containsAll(words(lemmas));
    assertThat(Runs.verify(withTypes(lock, Lock.ENCODINGS, lemmas), Options.defaults()).verdict())
        .isEqualTo(Verdict.PROVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Peterson; lock_1;  [level EXCEPT ![p] = TRUE]; [q \\in Procs |-> TRUE];     SuspendedProcess
          Filter;   lock_10; [i EXCEPT ![p] = @ + 1];    [q \\in Procs |-> i[q] + 1]; SuspendedWinner SuspendedCompetitor
          Filter;   lock_1;  Goto(p, "pc2");             pc' = [q \\in Procs |-> "pc2"]; SuspendedProcess
          """)
  void aStepThatTouchesAnotherProcessBreaksThem(
      String name,
      String action,
      String original,
      String replacement,
      String broken,
      @TempDir Path folder)
      throws IOException {
    Lock lock = new Lock(name);
    lock.writeEdited(folder, action, original, replacement);

    Verification verification =
        Runs.verify(withTypes(lock, folder, broken), Runs.options(false, Runs.at(action)));

    assertThat(Runs.failures(verification))
        .containsExactlyElementsOf(
            words(broken).stream().map(lemma -> action + " breaks " + lemma).toList());
  }

  @Test
  void theBakeryLemmasNeedOnlyTheAuthorsPremises() {
    assertThat(bakeryFailures(BAKERY.invariants(), "FullTypeOK", "SyncInv", "NumInv")).isEmpty();
  }

  @Test
  void inBakeryNumNeedsNumInv() {
    assertThat(bakeryFailures(BAKERY.invariants(), "FullTypeOK", "SyncInv"))
        .singleElement()
        .asString()
        .endsWith(" breaks inBakeryNum");
  }

  @Test
  void passedInBakeryFailsIfTheBakeryEndsAtL2(@TempDir Path folder) throws IOException {
    Path module = folder.resolve(BAKERY.invariants().getFileName());
    Bug.Edit shorter = new Bug.Edit("inBakery", " \\/ passedL2(i, j)", "");
    Files.writeString(module, shorter.apply(Files.readString(BAKERY.invariants())));

    assertThat(bakeryFailures(module, "FullTypeOK", "SyncInv", "NumInv"))
        .singleElement()
        .asString()
        .endsWith(" breaks passedInBakery");
  }

  private static List<String> bakeryFailures(Path module, String... invariants) {
    Request request =
        Lock.request(Lock.ENCODINGS)
            .withInvariants(List.of(invariants))
            .withImplied(List.of("inBakeryNum", "passedInBakery"));
    Verification verification =
        Runs.verify(Matrix.of(Frontend.load(module, request).get(0)), IMPLICATIONS);
    assertThat(verification.results()).hasSize(2);
    return Runs.failures(verification);
  }

  private static Matrix withTypes(Lock lock, Path folder, String lemmas) {
    Request request =
        Lock.request(folder).withInvariants(List.of("TypeOK")).withProperties(words(lemmas));
    return Matrix.of(Frontend.load(stepLemmas(lock), request).get(0));
  }

  private static Path stepLemmas(Lock lock) {
    return lock.name().equals("Filter")
        ? Lock.INVARIANTS.resolve("FilterLemmas.tla")
        : lock.invariants();
  }

  private static List<String> words(String text) {
    return Splitter.on(' ').splitToList(text);
  }
}
