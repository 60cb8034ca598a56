package induct.refute;

import static org.assertj.core.api.Assertions.assertThat;

import induct.host.Cancellation;
import induct.spec.Matrix;
import induct.spec.Obligation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest extends Searching {
  private static String module(String constants, String init, String next, String invariant) {
    return "CONSTANTS %s\nVARIABLE x\nInit == %s\nNext == %s\nInv == %s"
        .formatted(constants, init, next, invariant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          On, Off   ; x = On          ; x' = x ; x # Off                 ; On # Off
          Base      ; x = Base        ; x' = x + 1 ; x \\in Int          ; Base \\in Int
          Base      ; x = Base + 0    ; x' = x ; x \\notin {-1}          ; Base \\in Nat
          A, B      ; x = A \\cap B   ; x' = x ; x = {}                  ; A \\cap B = {}
          Node      ; x = Node        ; x' = x ; \\E n \\in x : TRUE     ; Node # {}
          Val, Nil  ; x = Nil         ; x' = x ; x \\notin Val           ; Nil \\notin Val
          Val       ; x = "none"      ; x' = x ; x \\notin Val           ; "none" \\notin Val
          Nil       ; x = {Nil, 0}    ; x' = x ; Cardinality(x) = 2      ; Nil \\notin Int
          Pool      ; x = Cardinality(Pool) ; x' = x ; x \\in Nat        ; IsFiniteSet(Pool)
          Node, W   ; x \\in {W[n] : n \\in Node} ; x' = x ; x \\in Nat  ; W \\in [Node -> Nat]
          Node, Root; x = [n \\in Node |-> 0] ; x' = x ; x[Root] = 0     ; Root \\in Node
          Cap       ; x = 0           ; x' = x ; x \\in 0..Cap           ; Cap \\in Nat
          """)
  void aMissingAssumptionIsNamed(
      String constants, String init, String next, String invariant, String missing) {
    String module = module(constants, init, next, invariant);
    assertThat(refute(module).missingAssumptions()).containsExactly(missing);
  }

  @Test
  void whatTheAssumptionsContradictIsNotProposed() {
    Counterexample found =
        refute(module("A, B\nASSUME A \\cap B # {}", "x = A", "x' = x \\ B", "x = A"));
    assertThat(found.missingAssumptions()).isEmpty();
  }

  @Test
  void assumptionsMayBindConstantsInACycle() {
    String constants = "P, A, B\nASSUME A # B /\\ A \\in P /\\ P \\subseteq {A, B}";
    Counterexample found =
        refute(
            module(
                constants,
                "x = [p \\in P |-> 0]",
                "x' = [x EXCEPT ![A] = 1]",
                "\\A p \\in P : x[p] = x[A]"));
    assertThat(found.constants()).hasToString("{P={A, B}, A=A, B=B}");
  }

  @Test
  void aConstantSetMayBeInfinite() {
    String constants =
        "Up\nASSUME Up \\subseteq Int /\\ 0 \\in Up /\\ \\A n \\in Up : n + 1 \\in Up";
    assertThat(refute(module(constants, "x = 0", "x' = x - 1", "x \\in Up")).constants())
        .hasToString("{Up=Nat}");
  }

  @Test
  void aSetInTheStateMayBeInfinite() {
    Counterexample found =
        refute(
            """
            VARIABLE s
            Init == s = Nat
            Next == \\E n \\in s : s' = s \\ {n}
            Inv == s \\subseteq Nat /\\ \\A n \\in Nat : n + 1 \\in s
            """);
    assertThat(found.parameters()).hasToString("{n=1}");
    assertThat(found.falseFor()).hasToString("{n=0}");
  }

  @Test
  void aValueOutsideASetMayBeANumber() {
    Counterexample found =
        refute(
            """
            VARIABLE x
            None == CHOOSE v : v \\notin Nat
            Init == x = None
            Next == x' = x
            Inv == x # -1
            """);
    assertThat(found.before()).hasToString("{x=-1}");
    assertThat(found.unspecified())
        .singleElement()
        .satisfies(open -> assertThat(open.span().line()).isEqualTo(4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <<1, 2>>[x + 1]                        ; <<1, 2>>[x + 1]                        ; 2
          Head(SubSeq(<<1, 2>>, 1, 2 - x))       ; Head(SubSeq(<<1, 2>>, 1, 2 - x))       ; 2
          CHOOSE n \\in 0..2 : n > x             ; CHOOSE n \\in 0..2 : n > x             ; 2
          CASE x = 0 -> 1 [] x = 2 -> 0          ; CASE x = 0 -> 1 [] x = 2 -> 0          ; 1
          1 + (0 \\div (2 - x))                  ; 0 \\div (2 - x)                        ; 2
          IF [a |-> 1].b > 0 THEN 7 ELSE 0       ; [a |-> 1].b                            ; 0
          """)
  void anUnspecifiedValueThatMattersIsPlaced(String value, String culprit, int state) {
    Counterexample found =
        refute("VARIABLE x\nInit == x = 0\nNext == x' = " + value + "\nInv == x \\in 0..2");
    assertThat(found.before()).hasToString("{x=" + state + "}");
    assertThat(found.unspecified().get(0).span().text()).isEqualTo(culprit);
  }

  @Test
  void aViolationThatNeedsNoUnspecifiedValueIsPreferred() {
    Counterexample found =
        refute(
            """
            VARIABLE x
            Init == x = 0
            Next == x' = <<0, 1, 9>>[x]
            Inv == x \\in 0..3
            """);
    assertThat(found.before()).hasToString("{x=3}");
    assertThat(found.unspecified()).isEmpty();
  }

  @Test
  void chooseMayTakeAnyWitnessButAlwaysTheSame() {
    String module =
        """
        VARIABLE x
        Init == x = CHOOSE n \\in 1..3 : TRUE
        Next == x' = x
        Inv == x = %s
        """;
    assertThat(refute(module.formatted("1")).unspecified()).hasSize(1);
    assertThat(search(matrix(module.formatted("CHOOSE m \\in {3, 2, 1} : m > 0")), 1)).isEmpty();
  }

  @Test
  void costlyNaturalInstancesDoNotHideASmallOneWithAnUnspecifiedValue() {
    String spec =
        """
        CONSTANT Node
        VARIABLES load, queue
        Init == load = [n \\in Node |-> 0] /\\ queue = <<>>
        Next == \\E n \\in Node : load' = [load EXCEPT ![n] = Head(queue)] /\\ UNCHANGED queue
        Inv ==
          /\\ load \\in [Node -> 0..1]
          /\\ queue \\in Seq(0..1)
          /\\ \\E a, b, c, d, e, f, g, h, i, j \\in Node : load[a] <= load[j]
        """;
    Matrix matrix = matrix(spec);
    Refuter.Search search =
        new Refuter(matrix)
            .search(
                new Obligation.Consecution(matrix.actions().get(0), matrix.invariant().get(0))
                    .sequent(matrix));
    assertThat(search.advance(0, new Cancellation())).isEmpty();
    assertThat(search.findings().get(0)).contains("an unspecified value were not covered");
    assertThat(search.advance(1, new Cancellation()).orElseThrow().unspecified()).isNotEmpty();
  }
}
