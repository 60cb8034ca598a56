package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.explain.Explainer;
import induct.explain.Explanation;
import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.spec.Claim;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.testing.Verifying;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfiguredFactsTest extends ModuleFolder {
  private static final Request ASSUMING = INV.withAssumeConfig(true);
  private static final String LOCK =
      """
      EXTENDS Naturals
      CONSTANT Nobody
      VARIABLES owner, held
      Init == owner = Nobody /\\ held = {}
      Next == \\E t \\in 1..2 : \\/ owner = Nobody /\\ owner' = t /\\ held' = held \\cup {t}
                              \\/ t \\in held /\\ owner' = Nobody /\\ held' = held \\ {t}
      Inv == held \\subseteq 1..2 /\\ \\A t \\in held : owner = t
      """;

  /** A module whose invariant is the formula, which is about the constants. */
  private static String stating(String constants, String formula) {
    return "EXTENDS Integers, FiniteSets, Sequences, TLC\nCONSTANTS %s\nVARIABLE x\nInit == x = 0\nNext == x' = x\nInv == x = 0 /\\ (%s)\n"
        .formatted(constants, formula);
  }

  private List<Counterexample> counterexamples(String body) {
    return Verifying.DEFAULT.run(Matrix.of(claim(body, INV))).results().stream()
        .map(Result::outcome)
        .filter(Outcome.Refuted.class::isInstance)
        .map(outcome -> ((Outcome.Refuted) outcome).counterexample())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      textBlock =
          """
          N = 0 ~~ N \\in Nat
          N = 3 ~~ N \\in Nat \\ {0}
          N = -3 ~~ N \\in Int \\ Nat
          N = FALSE S = "on" ~~ N = FALSE; S = "on"
          N = 0 S = {1, 2} ~~ N \\in Nat; N \\notin S; IsFiniteSet(S); S # {}; S \\subseteq Nat; 0 \\notin S
          S = {} ~~ IsFiniteSet(S)
          S = {"on", "up"} ~~ IsFiniteSet(S); S # {}; S \\subseteq STRING; "on" \\in S; "off" \\notin S
          N = m S = m ~~ N \\notin Int \\cup STRING \\cup BOOLEAN; S = N; model values: N
          N = m S = k ~~ N \\notin Int \\cup STRING \\cup BOOLEAN; S \\notin Int \\cup STRING \\cup BOOLEAN \\cup {N}; model values: N, S
          N = a S = {a} ~~ N \\in S; N \\notin Int \\cup STRING \\cup BOOLEAN; IsFiniteSet(S); S # {}; S \\cap (Int \\cup STRING \\cup BOOLEAN) = {}; model values: the members of S
          N <- Pairs ~~ IsFiniteSet(N); N # {}; N \\subseteq Nat \\X STRING
          N <- Settings ~~ N \\in [depth : Nat, open : BOOLEAN]
          N <- Row ~~ N \\in Seq(Nat); N # <<>>
          N <- Many ~~ IsFiniteSet(N); N # {}; N \\subseteq Nat; 0 \\notin N
          N <- Either ~~ ''
          N <- Row Two = 1 ~~ ''
          Unused = 1 ~~ ''
          """)
  void theFactsAreThoseOfTheValues(String values, String facts) {
    file("M.cfg", "CONSTANTS " + values);
    String body =
        stating("N, S, Unused", "<<{N}, S, \"on\">> # <<S, N, \"off\">>")
            + "Two == 2\nRow == <<Two, 5>>\nPairs == {<<1, \"a\">>, <<2, \"b\">>}\nMany == 1..9\n"
            + "Settings == [depth |-> 1, open |-> TRUE]\nEither == CHOOSE n \\in {0, 1} : TRUE";
    Claim claim = claim(body, INV);
    assertThat(claim.assumptions()).isEmpty();
    assertThat(claim.configuredFacts().stream().map(Named::name).collect(Collectors.joining("; ")))
        .isEqualTo(facts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      textBlock =
          """
          A = {a, b} B = {c} ~~ A \\cap B = {} /\\ <<>> \\notin A /\\ Cardinality(A) \\in Nat \\ {0} ~~ Cardinality(A) <= 2 /\\ B = B
          A = {a, b} B = {a} ~~ B \\subseteq A ~~ A # B
          A = {a, b} B = {a} C = {b} ~~ A = B \\cup C ~~ Cardinality(B) = Cardinality(C) /\\ A = A
          A = {a, b} B = B ~~ B \\notin A /\\ B # <<>> /\\ B # "none" ~~ B # B \\/ Cardinality(A) = 2
          A = 2 B = 3 ~~ A + B > 1 ~~ A < B
          A = {a, b, c} B = {{a, b}, {b, c}} ~~ \\A P, Q \\in B : \\E n \\in A : n \\in P /\\ n \\in Q ~~ \\A P \\in B : P # A
          A = {{a}, {b}} B = {{a, b}} ~~ \\A P \\in A, Q \\in B : P \\cap Q # {} ~~ \\A P, Q \\in A : P \\cap Q # {}
          A = {a, b, c} B = {{a, b}, {a, b, c}} C = {a} ~~ \\A P, Q \\in B : \\E n \\in C : n \\in P \\cap Q /\\ n \\in A ~~ Cardinality(C) = 1 /\\ B # A
          A = {a, b} B = {1, 2} C <- Constant ~~ \\A k \\in A : C[k] \\in B /\\ C[k] > 0 ~~ \\A k, l \\in A : C[k] = C[l] /\\ B = B
          """)
  void factsAreAssumedButNotSizes(String values, String follows, String needsSizes) {
    file("M.cfg", "CONSTANTS " + values);
    String definition = "Constant == [k \\in A |-> 1]";
    assertThat(verdict(stating("A, B, C", follows) + definition, ASSUMING))
        .isEqualTo(Verdict.PROVED);
    assertThat(verdict(stating("A, B, C", needsSizes) + definition, ASSUMING))
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void factsCanBePastedWhateverTheModuleImports() {
    file("M.cfg", "CONSTANTS F = {a, b} Q = {{a}, {a, b}} Nat = 3 R <- Row");
    String body =
        "CONSTANTS F, Q, Nat, R\nVARIABLE x\nInit == x = <<F, Q, Nat, R>>\nNext == x' = x\nInv == TRUE\nRow == <<1>>\n";
    List<Named> facts = claim(body, ASSUMING).assumptions();
    List<String> texts = facts.subList(0, facts.size() - 1).stream().map(Named::name).toList();
    assertThat(texts).contains("LET F2 == INSTANCE FiniteSets IN F2!IsFiniteSet(F)");
    assertThat(claim(body + "ASSUME " + String.join("\nASSUME ", texts), INV).assumptions())
        .hasSameSizeAs(texts);
    Request fixed = INV.withFixed(true).withImplied(texts);
    assertThat(verdict(body, fixed)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void whatIsAssumedOrContradictedIsNotOffered() {
    file("M.cfg", "CONSTANTS A = 0 B = TRUE");
    Claim claim =
        claim(
            stating("A, B", "A = B") + "ASSUME A \\in Nat",
            INV.withAssumptions(List.of("B = FALSE")));
    assertThat(claim.configuredFacts()).isEmpty();
  }

  @Test
  void theFlagNeedsAReadableConfiguration() {
    assertThat(error(LOCK, ASSUMING)).startsWith("--assume-config needs a configuration");
    file("M.cfg", "CONSTANT Nobody =");
    assertThat(error(LOCK, ASSUMING)).startsWith("M.cfg:1:17: expected a number");
    assertThat(claim(LOCK, INV).configuredFacts()).isEmpty();
  }

  @Test
  void aContradictionIsNamedOnceAndShowsNothingFalse() {
    file("M.cfg", "CONSTANT Nobody = Nobody");
    assertThat(verdict(LOCK, ASSUMING)).isEqualTo(Verdict.PROVED);
    assertThat(counterexamples(LOCK))
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(each.missingAssumptions())
                    .singleElement()
                    .asString()
                    .startsWith("Nobody \\notin"));
    assertThat(reachability(LOCK)).isInstanceOf(Explanation.NotReached.class);
    assertThat(reachability(LOCK.replace("owner = Nobody /\\ owner'", "owner'")))
        .isInstanceOf(Explanation.Violated.class);
  }

  private Explanation.Reachability reachability(String body) {
    Verification verification = Verifying.DEFAULT.run(Matrix.of(claim(body, INV)));
    return Explainer.explain(verification, Verifying.DEFAULT.options(), new Cancellation())
        .reachability()
        .orElseThrow();
  }

  @Test
  void onlyAContradictionThatMattersIsNamed() {
    file("M.cfg", "CONSTANTS A = \"on\" B = {1, 2} C = 4");
    assertThat(
            counterexamples(stating("A, B, C", "A = \"on\" /\\ B = B /\\ C + 1 > 0"))
                .get(0)
                .missingAssumptions())
        .containsExactly("A = \"on\"");
    Counterexample regardless =
        counterexamples(stating("A, B, C", "\\A b \\in B : <<A, b, C + 1>> = <<>>")).get(0);
    assertThat(regardless.missingAssumptions()).isEmpty();
    assertThat(regardless.constants().get("A")).hasToString("\"on\"");
  }
}
