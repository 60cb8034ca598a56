package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.verify.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With fixed values, a configuration means what it means to TLC. */
class FixedValuesTest extends ModuleFolder {
  private Verdict fixed(String body, String constants) {
    return verdict(
        body, INV.withConfig(file("Model.cfg", "CONSTANTS " + constants)).withFixed(true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x, x_, x__", "x__, x_, x", "x, y, y_"})
  void aRenamedModelValueStaysApartFromTheOthers(String members) {
    String body =
        """
        EXTENDS FiniteSets
        CONSTANTS Ids, y, y_
        VARIABLE x
        Init == x = 3
        Next == UNCHANGED x
        Inv == x = Cardinality(Ids)
        """;
    assertThat(fixed(body, "Ids = {" + members + "} y = 1 y_ = 2")).isEqualTo(Verdict.PROVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Int",
        "STRING",
        "BOOLEAN",
        "Worker",
        "{{}, Worker, Nat}",
        "SUBSET Worker",
        "SUBSET Int",
        "SUBSET SUBSET Worker",
        "SUBSET [id : Worker]",
        "SUBSET {Idle}",
        "[id : Worker, load : Nat]",
        "Worker \\X Nat",
        "Seq(Worker)",
        "[Worker -> Nat]",
        "{<<>>}"
      })
  void aModelValueDiffersFromEveryOtherValue(String set) {
    String body =
        """
        EXTENDS Integers, Sequences
        CONSTANTS Idle, Worker
        VARIABLES job, busy
        Init == job = Idle /\\ busy = FALSE
        Next == job' \\in %1$s /\\ busy' = TRUE
        Inv == (job = Idle \\/ job \\in %1$s) /\\ busy \\in BOOLEAN /\\ (busy <=> job # Idle)
        """
            .formatted(set);
    String constants = "Idle = Idle  Worker = {w1, w2}";
    assertThat(fixed(body, constants)).isEqualTo(Verdict.PROVED);
    assertThat(fixed(body.replace("busy' = TRUE", "busy' = FALSE"), constants))
        .isEqualTo(Verdict.REFUTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      textBlock =
          """
          Top <- [Tank] Seven ~~ Top = 7 /\\ Twice = 14
          Top = [Tank] 7 ~~ Top = 7 /\\ Twice = 14
          Top <- [M] Seven ~~ Twice = 14
          Top <- [Tank] Seven ~~ Spare!Twice = 14 /\\ Sized(1)!Top = 7
          Top <- Seven ~~ Spare!Twice = 14 /\\ Spare!Top = 3
          Grow <- [Tank] Square ~~ Grow(5) = 25 /\\ Sized(1)!Grow(5) = 25
          Hidden = [Tank] 7 ~~ Shown = 7
          Top = [Elsewhere] 7 ~~ Top = 3
          Grow(1) = 10  Grow(2) = 20 ~~ Grow(1) + Grow(2) = 30
          Rate(1) = 10  Rate(2) = 20 ~~ Rate(2) = 20
          Size = 1  Size = 2 ~~ Size = 2
          Size <- Seven  Size = 2 ~~ Size = 7
          Top <- Seven  Seven = 8 ~~ Top = 8
          RandomElement <- Square ~~ RandomElement(3) = 9
          """)
  void replacementsApply(String constants, String fact) {
    module(
        "Tank",
        """
        EXTENDS Integers
        CONSTANT Size
        Top == 3
        Twice == 2 * Top
        Grow(n) == n + Size
        LOCAL Hidden == 0
        Shown == Hidden
        """);
    String body =
        """
        EXTENDS Tank, TLC
        CONSTANT Rate(_)
        VARIABLE x
        Spare == INSTANCE Tank WITH Size <- 0
        Sized(n) == INSTANCE Tank WITH Size <- n
        Seven == 7
        Square(n) == n * n
        Init == x = 0
        Next == UNCHANGED x
        Inv == x = 0 /\\ %s
        """;
    assertThat(fixed(body.formatted(fact), constants)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void modelValuesNeedNotShareAMember() {
    String body =
        """
        CONSTANT Quorum
        VARIABLE x
        Init == x = 0
        Next == UNCHANGED x
        Inv == x = 0 /\\ \\A P, Q \\in Quorum : P \\cap Q # {}
        """;
    assertThat(fixed(body, "Quorum = {q1, q2}")).isEqualTo(Verdict.REFUTED);
  }
}
