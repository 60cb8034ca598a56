package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Claim;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BehaviourTest extends ModuleFolder {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          Spec /\\ WF_x(Next) /\\ <>Inv ~~ Init | Next | x
          [][Next \\/ Next]_<<x>> /\\ x = 1 /\\ Init ~~ AND(EQUAL(x, 1), Init) | OR(Next, Next) | TUPLE(x)
          Box(Next) /\\ Init ~~ Init | Next | x
          Spec /\\ [][x' > 0]_x ~~ Init | AND(OR(Next, UNCHANGED(x)), OR(LESS(0, PRIME(x)), UNCHANGED(x))) |
          Spec /\\ []Inv ~~ AND(Init, Inv) | AND(Inv, OR(Next, UNCHANGED(x)), PRIME(Inv)) |
          \\A i \\in Nat : x = i /\\ [][Next]_x ~~ FORALL[i](NAT, EQUAL(x, i)) | FORALL[i](NAT, OR(Next, UNCHANGED(x))) |
          """)
  void readsTheSafetyPart(String formula, String parts) {
    Claim claim = claim(COUNTER + "Box(A) == [][A]_x\nOther == " + formula, INV.withSpec("Other"));
    assertThat(
            Shown.of(claim.init().formula())
                + " | "
                + Shown.of(claim.next().formula())
                + " |"
                + claim.subscript().map(kept -> " " + Shown.of(kept)).orElse(""))
        .isEqualTo(parts);
  }

  @Test
  void saysWhatItIgnores() {
    assertThat(
            claim(
                    COUNTER + "Fair == WF_x(Next) /\\ SF_x(Next)\nLive == Spec /\\ Fair",
                    INV.withSpec("Live"))
                .notes())
        .containsExactly("Fairness and liveness in Live are ignored: Fair.");
  }

  @Test
  void readsThroughAnInstance() {
    module("Counter", COUNTER);
    Claim claim =
        claim(
            "VARIABLE y\nC == INSTANCE Counter WITH x <- y\nSpec == C!Spec",
            Request.DEFAULT.withInvariants(List.of("C!Inv")));
    assertThat(Shown.withDefinitions(claim.next().formula()))
        .isEqualTo("C!Next; C!Next == EQUAL(PRIME(y), PLUS(y, 1))");
    assertThat(claim.invariants().get(0).span()).hasToString("Counter.tla:7:1");
  }

  @Test
  void initAndNextServeWithoutASpec() {
    Claim claim = claim(COUNTER.replace("Spec ==", "Other =="), INV);
    assertThat(claim.behaviour()).isEqualTo("Init /\\ [][Next]");
    assertThat(claim.subscript()).isEmpty();
    assertThat(claim(COUNTER, INV.withInitAndNext("Inv", "Next")).init().name()).isEqualTo("Inv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Spec \\/ Spec", "\\EE y : Spec", "Init"})
  void refusesOtherForms(String formula) {
    assertThat(error(COUNTER + "Odd == " + formula, INV.withSpec("Odd")))
        .startsWith("M.tla:8:1: Odd is not a conjunction of the form");
  }
}
