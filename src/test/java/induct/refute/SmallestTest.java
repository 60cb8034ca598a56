package induct.refute;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import induct.eval.FiniteSet;
import induct.host.Cancellation;
import induct.spec.Matrix;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SmallestTest extends Searching {
  @Test
  void theLeastInstanceComesWithParametersAndFalsifyingValues() {
    Counterexample found =
        refute(
            """
            CONSTANT Proc
            VARIABLE inside
            Init == inside = {}
            Next == \\E p \\in Proc : inside' = inside \\cup {p}
            Inv == inside \\subseteq Proc /\\ \\A p, q \\in inside : p = q
            """);
    assertThat(found.constants()).hasToString("{Proc={p1, p2}}");
    assertThat(found.before()).hasToString("{inside={p1}}");
    assertThat(found.parameters()).hasToString("{p=p2}");
    assertThat(found.after()).hasToString("{inside={p1, p2}}");
    assertThat(found.falseFor()).hasToString("{p=p1, q=p2}");
    assertThat(found.unspecified()).isEmpty();
    assertThat(found.missingAssumptions()).isEmpty();
  }

  @Test
  void modelValuesAvoidTheNamesOfDefinitions() {
    Counterexample found =
        refute(
            """
            CONSTANT Proc
            VARIABLE inside
            p2(i) == inside' = inside \\cup {i}
            pr1[i \\in Proc] == "never used"
            Init == inside = {}
            Next == \\E p \\in Proc : p2(p)
            Inv == inside \\subseteq Proc /\\ \\A p, q \\in inside : p = q
            """);
    assertThat(found.constants()).hasToString("{Proc={pro1, pro2}}");
  }

  @Test
  void anArbitraryValueAvoidsThemToo() {
    Counterexample found =
        refute(
            """
            VARIABLE x
            other == 0
            Init == TRUE
            Next == UNCHANGED x
            Inv == x \\in Int
            """);
    assertThat(found.before()).hasToString("{x=other_}");
  }

  @Test
  void instancesGrowUntilTheViolationFits() {
    assertThat(
            refute(
                    """
                    CONSTANT N
                    ASSUME N \\in Nat
                    VARIABLE on
                    Init == on = [i \\in 1..N |-> FALSE]
                    Next == \\E i \\in 1..N : on' = [on EXCEPT ![i] = TRUE]
                    Inv == on \\in [1..N -> BOOLEAN] /\\ Cardinality({i \\in 1..N : on[i]}) < 7
                    """)
                .constants())
        .hasToString("{N=7}");
  }

  @Test
  void aConstantStartsFromItsLowerBound() {
    assertThat(
            refute(
                    """
                    CONSTANT N
                    ASSUME N \\in Nat /\\ N > 30
                    VARIABLE f
                    Init == f = [i \\in 1..N |-> 0]
                    Next == f' = [f EXCEPT ![N] = 1]
                    Inv == f \\in [1..N -> {0}]
                    """)
                .constants())
        .hasToString("{N=31}");
  }

  @Test
  void integersThatSizeNothingAreUnbounded() {
    Counterexample found =
        refute(
            """
            CONSTANT Limit
            ASSUME Limit \\in Nat
            VARIABLE x
            Init == x = 0
            Next == \\E d \\in 0..Limit : x' = d
            Inv == x \\in 0..Limit /\\ x # 2^70
            """);
    assertThat(found.before()).hasToString("{x=0}");
    assertThat(found.after()).hasToString("{x=" + BigInteger.TWO.pow(70) + "}");
  }

  @Test
  void messagesAndQuorumsAreAsFewAsPossible() {
    Counterexample found =
        refute(
            """
            CONSTANTS Node, Quorum
            ASSUME \\A Q \\in Quorum : Q \\subseteq Node /\\ \\A R \\in Quorum : Q \\cap R # {}
            VARIABLE msgs
            Init == msgs = {}
            Next == \\E n \\in Node, v \\in Nat : msgs' = msgs \\cup {[from |-> n, vote |-> v]}
            Won(v) == \\E Q \\in Quorum : \\A n \\in Q : [from |-> n, vote |-> v] \\in msgs
            Inv == /\\ msgs \\subseteq [from : Node, vote : Nat] \\cup [ping : Node]
                   /\\ \\A v, w \\in Nat : Won(v) /\\ Won(w) => v = w
            """);
    assertThat(found.constants()).hasToString("{Node={n1}, Quorum={{n1}}}");
    assertThat(found.before()).hasToString("{msgs={[from |-> n1, vote |-> 0]}}");
  }

  @Test
  void sequencesAreAsShortAsPossible() {
    assertThat(
            refute(
                    """
                    VARIABLE q
                    Init == q = <<>>
                    Next == \\E n \\in Nat : q' = SelectSeq(q, LAMBDA e : e > 0) \\o <<n>>
                    Inv == q \\in Seq(Nat) /\\ (Len(q) > 2 => SubSeq(q, 1, 2) # <<2, 1>>)
                    """)
                .before())
        .hasToString("{q=<<2, 1>>}");
  }

  @Test
  void aFunctionOnNatIsAFewPointsAndADefault() {
    assertThat(
            refute(
                    """
                    VARIABLES seen, now
                    Init == seen = [r \\in Nat |-> FALSE] /\\ now = 0
                    Next == seen' = [seen EXCEPT ![now + 1] = TRUE] /\\ now' = now + 1
                    Inv == now \\in Nat /\\ seen \\in [Nat -> BOOLEAN] /\\ \\A r \\in Nat : seen[r] => r < now
                    """)
                .falseFor())
        .hasToString("{r=1}");
  }

  @Test
  void aVariableWithoutATypeTakesItsStructureFromItsUses() {
    assertThat(
            refute(
                    """
                    CONSTANT Proc
                    VARIABLE pc
                    Init == pc = [p \\in Proc |-> "idle"]
                    Next == \\E p \\in Proc : pc[p] = "idle" /\\ pc' = [pc EXCEPT ![p] = "busy"]
                    Inv == \\A p, q \\in Proc : pc[p] = "busy" /\\ pc[q] = "busy" => p = q
                    """)
                .after())
        .hasToString("{pc=(p1 :> \"busy\" @@ p2 :> \"busy\")}");
  }

  @Test
  void aFreeVariableKeepsItsKindIfThatIsEnough() {
    String module =
        """
        VARIABLES x, y
        Init == x = 0 /\\ y = 0
        Next == x' = x + 1
        Inv == x \\in Nat /\\ %s
        """;
    assertThat(refute(module.formatted("y \\in Nat")).after()).hasToString("{x=1, y=-1}");
    assertThat(refute(module.formatted("y \\in Int")).after()).hasToString("{x=1, y=other}");
  }

  @Test
  void recursionIsUnfolded() {
    assertThat(
            refute(
                    """
                    VARIABLE s
                    RECURSIVE Sum(_)
                    Sum(S) == IF S = {} THEN 0 ELSE LET e == CHOOSE e \\in S : TRUE IN e + Sum(S \\ {e})
                    fact[n \\in Nat] == IF n = 0 THEN 1 ELSE n * fact[n - 1]
                    Init == s = {}
                    Next == \\E e \\in 1..3 : s' = s \\cup {e}
                    Inv == s \\subseteq 1..3 /\\ Sum(s) < fact[3]
                    """)
                .after())
        .hasToString("{s={1, 2, 3}}");
  }

  @Test
  void enabledQuantifiesOverTheNextState() {
    assertThat(
            refute(
                    """
                    VARIABLES x, stuck
                    Up == \\E d \\in 1..2 : x' = x + d /\\ x' < 4 /\\ stuck' = stuck
                    Init == x = 0 /\\ stuck = FALSE
                    Next == Up \\/ (~ENABLED Up /\\ stuck' = TRUE /\\ x' = x)
                    Inv == x \\in Nat /\\ stuck = FALSE
                    """)
                .before())
        .hasToString("{x=3, stuck=FALSE}");
  }

  @Test
  void operatorConstantsAndRelationsGetTables() {
    Counterexample found =
        refute(
            """
            CONSTANTS Node, Edge, Safe(_)
            VARIABLE at
            Init == at \\in Node /\\ Safe(at)
            Next == \\E n \\in Node : <<at, n>> \\in Edge /\\ at' = n
            Inv == at \\in Node /\\ Safe(at)
            """);
    assertThat(found.constants().get("Node")).hasToString("{n1, n2}");
    assertThat(found.constants().get("Edge"))
        .isInstanceOfSatisfying(FiniteSet.class, edges -> assertThat(edges.size()).isEqualTo(1));
  }

  @Test
  void theResultDoesNotDependOnTheOtherSearches() {
    Matrix matrix =
        matrix(
            """
            CONSTANT Proc
            VARIABLES a, b
            Init == a = {} /\\ b = {}
            A == \\E p \\in Proc : a' = a \\cup {p} /\\ b' = b
            B == \\E p \\in Proc : b' = b \\cup {p} /\\ a' = a
            Next == A \\/ B
            Inv == a \\subseteq Proc /\\ b \\subseteq Proc /\\ a \\cap b = {} /\\ Cardinality(a \\cup b) < 3
            """);
    List<Optional<Counterexample>> alone =
        matrix.obligations().stream()
            .map(
                obligation ->
                    new Refuter(matrix)
                        .search(obligation.sequent(matrix))
                        .advance(0, new Cancellation().within(AMPLE)))
            .toList();
    Refuter shared = new Refuter(matrix);
    List<Optional<Counterexample>> together =
        Lists.reverse(matrix.obligations()).parallelStream()
            .map(
                obligation ->
                    shared
                        .search(obligation.sequent(matrix))
                        .advance(0, new Cancellation().within(AMPLE)))
            .toList();
    assertThat(alone).filteredOn(Optional::isPresent).hasSize(4);
    assertThat(Lists.reverse(together)).isEqualTo(alone);
  }
}
