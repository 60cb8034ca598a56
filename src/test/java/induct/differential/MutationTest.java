package induct.differential;

import static org.assertj.core.api.Assertions.assertThat;

import induct.refute.Refuter;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.testing.Locks;
import induct.testing.Verifying;
import induct.verify.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutationTest {
  @TempDir Path folder;

  @Test
  void noProofAboutAMutantOfOurAlgorithmsHasACounterexample() throws IOException {
    Mutation mutation = new Mutation();
    mutation.places = List.of(Path.of("invariants"));
    mutation.includes = List.of(Path.of("encodings"));
    mutation.trials.count = 12;
    mutation.trials.millis = 1000;
    Map<Mutant, Challenge> challenges = mutation.run(mutation.originals());
    assertThat(Mutation.disagreements(challenges)).isEmpty();
    assertThat(challenges.values().stream().flatMap(one -> one.outcomes().stream()))
        .hasAtLeastOneElementOfType(Outcome.Proved.class)
        .hasAtLeastOneElementOfType(Outcome.Refuted.class);
  }

  @Test
  void anEditOfOneActionAffectsItsColumnAndLeavesTheOriginal() throws IOException {
    Mutator lock = only(Locks.proved(folder, "Lock"));
    Edit unguarded =
        lock.edits().stream()
            .filter(edit -> edit.description().equals("Lock.tla:5:13: `free` dropped"))
            .findFirst()
            .orElseThrow();
    Mutant mutant = new Mutant("Unguarded", lock, unguarded, 1);
    assertThat(mutant.affected(mutant.matrix()).stream().flatMap(List::stream).map(Case::column))
        .containsOnly("Enter");
    assertThat(Verifying.unproved(Verifying.DEFAULT.run(mutant.matrix())))
        .isEqualTo(Map.of("Enter Mutex", "refuted"));
    assertThat(Verifying.unproved(Verifying.DEFAULT.run(Matrix.of(lock.claim())))).isEmpty();
  }

  @Test
  void aFalseProofAmongTrueOnesIsADisagreement() throws IOException {
    Matrix weak = Matrix.of(only(Locks.refuted(folder, "Lock")).claim());
    List<Obligation> column =
        weak.obligations().stream().filter(one -> Case.column(one).equals("Enter")).toList();
    Refuter refuter = new Refuter(weak);
    assertThat(Challenge.refute(weak, refuter, column, Verifying.AMPLE))
        .singleElement()
        .asString()
        .startsWith("both proved and refuted Enter/Mutex\n");
  }

  @Test
  void aManifestNamesTheClaimsAndWhatCannotBeReadIsListed() throws IOException {
    Locks.withoutGoal(folder, "Lock");
    Originals originals = new Originals(List.of());
    originals.add(
        Files.writeString(
            folder.resolve("cases.tsv"),
            """
            id\tfile\tspec\tinv\timplies
            one\tLock.tla\tSpec\tTypeOK,Empty\tMutex
            two\tLock.tla\tInit+Next\tWeak
            three\tLock.tla\tSpec\tMisspelt
            """));
    assertThat(originals.mutators)
        .extracting(one -> List.of(one.claim().invariants().size(), one.claim().implied().size()))
        .containsExactly(List.of(2, 1), List.of(1, 0));
    assertThat(originals.skipped).singleElement().asString().contains("Misspelt");
  }

  private static Mutator only(Path module) throws IOException {
    Originals originals = new Originals(List.of());
    originals.add(module);
    assertThat(originals.mutators).hasSize(1);
    return originals.mutators.get(0);
  }
}
