package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Claim;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsTest extends ModuleFolder {
  private static final String BASE =
      COUNTER
          + "Type == x \\in Int\nA == x > -1\nB == x > -2\nSafe == x > -3\nBig == x > 9\n"
          + "Box(P) == []P\nCan(Act) == ENABLED Act\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          Spec => []Inv ~~ Spec: Inv
          Spec => []Type; Spec => [](Inv /\\ A) ~~ Spec: Type, Inv, A
          Spec => []Inv; Inv => A; A => B; Spec => []Safe ~~ Spec: Inv => A, B, Safe
          Spec => []Type; Spec => []Inv; Inv => B; Spec => []Safe; Inv => A ~~ Spec: Type, Inv => B, Safe, A
          Spec => []Safe; Inv => A; A => Safe ~~ Spec: Inv => Safe, A
          Inv => Safe ~~ Spec: Inv => Safe
          Init => Inv; Inv /\\ [Next]_x => Inv'; Spec => []Safe ~~ Spec: Inv => Safe
          Inv /\\ Next => Inv' ~~ Spec: Inv
          ASSUME Type, Type', Inv, [Next]_x PROVE Inv' ~~ Spec: Type, Inv
          ASSUME Spec PROVE []Inv ~~ Spec: Inv
          Init /\\ [][Next]_x => []Inv; Spec /\\ WF_x(Next) => []A ~~ Init /\\ [][Next]_x: Inv, A
          Spec => []Type; Type /\\ [Next]_x => Type'; Spec => []Inv ~~ Spec: Type, Inv
          Spec => []Inv; Big => Safe; Inv => x + 1 > 0 OBVIOUS ~~ Spec: Inv
          Spec => []Inv; Inv => x + 1 > 0 ~~ Spec: Inv => x + 1 > 0
          Spec => []Inv; Big /\\ [Next]_x => Big' OBVIOUS; Inv /\\ [Next]_x => Inv' OBVIOUS ~~ Spec: Inv
          Spec => \\A n \\in {1, 2} : [](x # -n) ~~ Spec: \\A n \\in {1, 2} : x # -n
          \\A n \\in Nat : Spec => [](x >= -n) ~~ Spec: \\A n \\in Nat : x >= -n
          ASSUME NEW n \\in Int, n < 0, Spec PROVE [](x # n) ~~ Spec: \\A n \\in Int : n < 0 => x # n
          ASSUME NEW n PROVE Spec => [](x = n => n \\in Nat) ~~ Spec: \\A n : x = n => n \\in Nat
          Spec => []Inv /\\ <>Big /\\ [](A /\\ <>Big) ~~ Spec: Inv, A
          Spec => [][]Inv /\\ Box(A) ~~ Spec: Inv, A
          Spec => []Inv; Spec => \\A n \\in {x} : [](x >= n) ~~ Spec: Inv
          Spec => []Inv; Spec => [](Big => []Big) ~~ Spec: Inv
          Spec => []Inv; \\A n \\in Nat : x = n /\\ [][Next]_x => [](x >= n) ~~ Spec: Inv
          Spec => []Can(Next) ~~ Spec: Can(Next)
          """)
  void fromTheorems(String theorems, String goal) {
    assertThat(
            Shown.goal(
                claim(BASE + "THEOREM " + theorems.replace("; ", "\nTHEOREM "), Request.DEFAULT)))
        .isEqualTo(goal);
  }

  @Test
  void fromTheStepsOfProofsThatNeedNoLibrary() {
    String proofs =
        """
        USE DEF Unknown
        THEOREM Spec => []Safe
          <1> DEFINE Strong == Type /\\ Inv
                     Unused == Nowhere
          <1>1. Init => Strong BY SMT, FS_Subset
          <1>2. Strong /\\ [Next]_x => Strong'
            <2>1. ASSUME NEW n \\in Nat, Big, Next PROVE Big' OBVIOUS
            <2> QED BY <2>1
          <1>3. Mystery => Safe OMITTED
          <1> QED BY <1>1, <1>2, PTL
        THEOREM Live == Spec => <>Big
          <1>1. Big /\\ [Next]_x => Big' OBVIOUS
          <1> QED OMITTED
        """;
    Claim claim =
        claim(
            BASE.replace("Integers", "Integers, TLAPS, FiniteSetTheorems") + proofs,
            Request.DEFAULT);
    assertThat(Shown.goal(claim)).isEqualTo("Spec: Strong => Safe");
    assertThat(claim.notes()).containsExactly("The goal comes from the theorems of M.");
    assertThat(Frontend.read(folder.resolve("M.tla"), Request.DEFAULT).notChecked())
        .map(entry -> entry.claim() + ": " + entry.reason())
        .containsExactly("Live: NOT_INVARIANCE");
  }

  @Test
  void fromTheInvariantInsideARefinementProof() {
    String proof =
        "THEOREM Spec => [][x' > x]_x\n<1>1. Init => Inv\n<1>2. Inv /\\ [Next]_x => Inv'\n<1> QED";
    assertThat(Shown.goal(claim(BASE + proof, Request.DEFAULT))).isEqualTo("Spec: Inv");
  }

  @Test
  void extendedModulesGiveLemmasAndElseTheGoal() {
    module("Base", BASE + "LEMMA Inv /\\ [Next]_x => Inv'\nTHEOREM Spec => []A");
    assertThat(Shown.goal(claim("EXTENDS Base\nTHEOREM Spec => []Safe", Request.DEFAULT)))
        .isEqualTo("Spec: Inv => Safe");
    assertThat(Shown.goal(claim("EXTENDS Base", Request.DEFAULT))).isEqualTo("Spec: Inv => A");
  }

  @Test
  void eachBehaviourIsAClaimOfItsOwn() {
    String body = BASE + "Late == Big /\\ [][Next]_x\nTHEOREM Spec => []Inv\nTHEOREM Late => []Big";
    assertThat(Frontend.load(module("M", body), Request.DEFAULT))
        .map(Shown::goal)
        .containsExactly("Spec: Inv", "Late: Big");
    assertThat(Shown.goal(claim(body, Request.DEFAULT.withSpec("Late").withImplied(List.of("A")))))
        .isEqualTo("Late: Big => A");
  }

  @Test
  void behavioursThatDifferInAnArgumentStayApart() {
    String body =
        BASE + "By(n) == Init /\\ [][x' = x + n]_x\nTHEOREM By(1) => []A\nTHEOREM By(-1) => []B";
    assertThat(Frontend.load(module("M", body), Request.DEFAULT))
        .map(Shown::goal)
        .containsExactly("By(1): A", "By(-1): B");
  }

  @Test
  void aDefinitionLendsItsNameToThePredicateUnderItsBox() {
    Claim claim = claim(BASE + "Always == [](x > -5)\nTHEOREM Spec => Always", Request.DEFAULT);
    assertThat(Shown.withDefinitions(claim.invariants().get(0).formula()))
        .isEqualTo("Always; Always == LESS(-5, x)");
  }

  @Test
  void aDefinitionInsideATheoremSeesItsNewNames() {
    String theorem = "THEOREM ASSUME NEW n \\in Nat PROVE Spec => [](LET low == -n IN x >= low)";
    assertThat(
            Shown.withDefinitions(
                claim(BASE + theorem, Request.DEFAULT).invariants().get(0).formula()))
        .contains("LESS_OR_EQUAL(low(n), x)", "low[n] == NEGATE(n)");
  }

  @Test
  void noGoalIsAnError() {
    Path file = module("M", BASE + "THEOREM Spec => <>Big\nTHEOREM 1 = 1\nTHEOREM Init => Inv");
    assertThat(Frontend.read(file, Request.DEFAULT).claims()).isEmpty();
    assertThat(error(file, Request.DEFAULT)).contains("states no invariant", "--inv");
  }

  @Test
  void noGoalListsWhatCouldBeOne() {
    Path file =
        module(
            "M",
            COUNTER.replace("Next ==", "Ready == x < 5\nNext == Ready /\\")
                + "Twice == 2 * x\nOver(n) == x > n\nPositive == Over(0)");
    file("Small model.cfg", "INVARIANT Inv");
    file("Foreign.cfg", "INVARIANT Elsewhere");
    file("Broken.cfg", "INVARIANT = ?");
    file("MC.cfg", "INVARIANT Bounded");
    module("MC", "EXTENDS TLC, M\nBounded == x < 9");
    file("Other.cfg", "INVARIANT Inv");
    module("Other", COUNTER);
    assertThat(error(file, Request.DEFAULT).replace(folder + "/", "").lines().skip(2))
        .containsExactly(
            "  induct check MC.tla",
            "  induct check M.tla --config 'Small model.cfg'",
            "  induct check M.tla --inv Inv",
            "  induct check M.tla --inv Positive",
            "  induct check M.tla --inv Inv,Positive");
  }
}
