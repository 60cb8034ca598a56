package induct.verify;

import static induct.testing.Verifying.DEFAULT;
import static induct.testing.Verifying.outcomes;
import static induct.testing.Verifying.unproved;
import static induct.verify.Counters.SAFE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test edits a spec whose proofs are in the cache. */
class ProofCacheTest {
  @TempDir Path folder;
  private final ProofStore store = ProofStore.inMemory();
  private final Set<String> solved = new HashSet<>();

  @BeforeEach
  void fillTheCache() {
    solved.addAll(provedBy(Outcome.Method.SOLVER, verify(SAFE.implying("Sum"))));
    assertThat(solved).contains("Raise Even", "Copy Target", "=> Sum");
  }

  private Verification verify(Counters spec) {
    return DEFAULT.withCache(store).run(spec.matrix(folder));
  }

  private static Set<String> provedBy(Outcome.Method method, Verification verification) {
    Map<String, Outcome> outcomes = outcomes(verification);
    outcomes
        .values()
        .removeIf(
            outcome -> !(outcome instanceof Outcome.Proved proof && proof.method() == method));
    return outcomes.keySet();
  }

  private Set<String> hits(Counters spec) {
    return provedBy(Outcome.Method.CACHE, verify(spec));
  }

  @Test
  void commentsLayoutAndBoundNamesDoNotMatter() {
    Counters spec = SAFE.with("above", "n").with("Raise == ", "\\* Up.\nRaise ==\n  (* by one *) ");
    assertThat(hits(spec.implying("Sum"))).containsAll(solved);
  }

  @Test
  void aCachedRunEncodesNothing() {
    assertThat(verify(SAFE.implying("Sum")).encoding()).isZero();
    Counters stuck = SAFE.with("Copy == ", "Copy == a > Max /\\ ");
    assertThat(verify(stuck).encoding()).isPositive();
    Verification again = verify(stuck);
    assertThat(again.encoding()).isZero();
    assertThat(again.warnings()).singleElement().asString().contains("Copy can never be taken");
  }

  @Test
  void invariantsThatShareAGoalKeepAProofEach() {
    Counters other = SAFE.with("a <= Max", "a < Max + 1 /\\ a >= 0").implying("Sum");
    assertThat(provedBy(Outcome.Method.SOLVER, verify(other))).contains("=> Sum");
    assertThat(hits(SAFE.implying("Sum"))).containsAll(solved);
    assertThat(provedBy(Outcome.Method.SOLVER, verify(other))).isEmpty();
  }

  @Test
  void aHazardThatARefutedRunDidNotShowIsShownOnceTheClaimIsProved() {
    Counters partial = SAFE.with("a < Max", "a < Max /\\ <<1, 2>>[b] # 3");
    assertThat(verify(partial.with("b' = a", "b' = a + 1")).warnings()).isEmpty();
    assertThat(verify(partial).warnings()).singleElement().asString().contains("whatever value");
  }

  @Test
  void anEditedActionAloneIsProvedAgain() {
    Verification verification = verify(SAFE.with("c + 2", "c + 4"));
    assertThat(provedBy(Outcome.Method.SOLVER, verification))
        .contains("Raise Even")
        .allMatch(name -> name.startsWith("Raise "));
    assertThat(provedBy(Outcome.Method.CACHE, verification)).contains("Copy Target");
  }

  @Test
  void anAddedConjunctKeepsTheOtherProofs() {
    Verification verification = verify(SAFE.proving("Types", "Sum", "Source", "Target", "Even"));
    assertThat(provedBy(Outcome.Method.SOLVER, verification))
        .isNotEmpty()
        .allMatch(name -> name.endsWith(" Sum"));
  }

  @Test
  void removingAConjunctLosesJustTheProofsThatNeedIt() {
    Verification verification = verify(SAFE.proving("Types", "Target", "Even").implying("Sum"));
    assertThat(unproved(verification)).containsOnlyKeys("Copy Target", "=> Sum");
    assertThat(provedBy(Outcome.Method.CACHE, verification)).contains("Raise Even");
  }

  @Test
  void aChangedAssumptionLosesEveryProof() {
    Verification verification = verify(SAFE.with("Max \\in Nat", "Max \\in Int"));
    assertThat(provedBy(Outcome.Method.CACHE, verification)).isEmpty();
    assertThat(unproved(verification)).containsKey("Init Source");
  }

  @Test
  void aChangedInitIsProvedAgain() {
    assertThat(unproved(verify(SAFE.with("Init == a = 0", "Init == a = 1"))))
        .containsOnlyKeys("Init Source");
  }

  @Test
  void aChangeInsideADefinitionIsSeen() {
    Counters spec = SAFE.with("Init ==", "Stride == 2\nInit ==").with("c + 2", "c + Stride");
    assertThat(verify(spec).verdict()).isEqualTo(Verdict.PROVED);
    assertThat(unproved(verify(spec.with("Stride == 2", "Stride == 3"))))
        .containsOnlyKeys("Raise Even");
  }

  @Test
  void aWeakenedHypothesisIsNotTakenForTheOldOne() {
    assertThat(unproved(verify(SAFE.with("a <= Max", "a <= Max + 1"))))
        .containsOnlyKeys("Copy Target");
  }

  @Test
  void theWarningsOfARunDoNotDependOnTheCache() {
    Counters spec = SAFE.with("Copy == ", "Copy == a > Max /\\ ");
    assertThat(verify(spec).warnings()).hasSize(1);
    assertThat(verify(spec).warnings()).hasSize(1);
  }
}
