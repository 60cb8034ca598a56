package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceTest extends ModuleFolder {
  private static final String ROOT = "EXTENDS Integers\nCONSTANT c\nVARIABLES u, v\n";

  @BeforeEach
  void writeInner() {
    module(
        "Inner",
        """
        CONSTANT c
        VARIABLES u, v
        ASSUME Given == c = 1
        One == 1
        Pair == <<u, v>>
        Get(k) == <<c, k, One>>
        Can == ENABLED (u' # v')
        CanU == ENABLED (u' = 1)
        Able(A) == ENABLED A
        Indirect == Able(u' # v')
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          INSTANCE Inner WITH u <- v, v <- u ~~ Pair ~~ Pair; Pair == TUPLE(v, u)
          I == INSTANCE Inner WITH u <- u + v ~~ I!Pair ~~ I!Pair; I!Pair == TUPLE(I!u, v); I!u == PLUS(u, v)
          I == INSTANCE Inner WITH c <- 2 ~~ <<I!Given, I!Pair!2>> ~~ TUPLE(I!Given, v); I!Given == EQUAL(2, 1)
          I(p, q) == INSTANCE Inner WITH c <- q ~~ I(1, 2)!Get(3) ~~ I!Get(2, 3); I!Get[q, k] == TUPLE(q, k, One); One == 1
          D(n) == LET I == INSTANCE Inner WITH u <- n IN I!Pair ~~ D(v) ~~ D(v); D[n] == I!Pair(n); I!Pair[n] == TUPLE(n, v)
          I == INSTANCE Inner  J == INSTANCE Inner WITH c <- 0 ~~ I!Get(J!Get(1)) ~~ I!Get(J!Get(1)); I!Get[k] == TUPLE(c, k, One); One == 1; J!Get[k] == TUPLE(0, k, One)
          LOCAL INSTANCE Inner ~~ Pair ~~ Pair; Pair == TUPLE(u, v)
          N == INSTANCE Naturals ~~ N!Nat ~~ NAT
          I == INSTANCE Inner WITH u <- v, v <- u ~~ I!Can ~~ I!Can; I!Can == ENABLED(NOT(EQUAL(PRIME(v), PRIME(u))))
          I == INSTANCE Inner WITH v <- 0 ~~ I!CanU ~~ I!CanU; I!CanU == ENABLED(EQUAL(PRIME(u), 1))
          """)
  void substitutes(String instance, String expression, String translation) {
    assertThat(translate(ROOT + instance, expression)).isEqualTo(translation);
  }

  @ParameterizedTest
  @CsvSource({"v <- u, Can", "v <- u, Indirect", "u <- u + 1, CanU"})
  void enabledDoesNotCommuteWithOtherSubstitutions(String substitution, String name) {
    assertThat(translate(ROOT + "I == INSTANCE Inner WITH " + substitution, "I!" + name))
        .contains("?ENABLED under an INSTANCE")
        .doesNotContain("ENABLED(");
  }

  @Test
  void nestedInstancesTakeTheParametersOfBoth() {
    module(
        "Middle",
        "CONSTANT d\nVARIABLE w\nJ(q) == INSTANCE Inner WITH c <- <<d, q>>, u <- w, v <- w");
    assertThat(translate(ROOT + "I(p) == INSTANCE Middle WITH d <- p, w <- v", "I(1)!J(2)!Get(3)"))
        .isEqualTo(
            "I!J!Get(1, 2, 3); I!J!Get[p, q, k] == TUPLE(I!J!c(p, q), k, One); I!J!c[p, q] =="
                + " TUPLE(p, q); One == 1");
  }

  @Test
  void operatorsAreSubstituted() {
    String inner = "---- MODULE Ops ----\nCONSTANT Op(_, _)\nUse == Op(u, 1)\n====\n";
    assertThat(translate(ROOT + inner + "I == INSTANCE Ops WITH Op <- +", "I!Use"))
        .isEqualTo("I!Use; I!Use == PLUS(u, 1)");
    assertThat(
            translate(
                ROOT + inner + "I(G(_, _)) == INSTANCE Ops WITH Op <- G", "I(LAMBDA a, b : b)!Use"))
        .isEqualTo("I!Use(Lambda[a, b](b)); I!Use[G] == G(u, 1)");
  }

  @Test
  void onlyExtendedAssumptionsAreInherited() {
    module("Base", "CONSTANT c\nAXIOM Axiom == c # 0\nTHEOREM c = 5");
    module("Left", "EXTENDS Base");
    String body =
        COUNTER.replace("Integers", "Integers, Left, Base")
            + "I == INSTANCE Inner WITH u <- x, v <- x\nASSUMPTION c \\in Nat";
    assertThat(Shown.names(claim(body, INV.withAssumptions(List.of("c < 9"))).assumptions()))
        .isEqualTo("Axiom, c \\in Nat, c < 9");
  }

  @Test
  void aNameThatIsDeclaredTwiceCannotBeSubstituted() {
    module("Again", "VARIABLE u\nTwice == u");
    module("Both", "EXTENDS Inner, Again");
    assertThat(error(ROOT + "I == INSTANCE Both WITH u <- v", INV))
        .startsWith("Again.tla:2:10: u is declared twice");
  }
}
