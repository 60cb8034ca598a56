package induct.eval;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.run.OracleSearch;
import induct.spec.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OracleSearchTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Head(<<>>) = 2 /\\ <<1>>[2] = 42",
        "(CHOOSE v \\in 1..3 : TRUE) = 3",
        "(CASE x = 1 -> \"a\" [] x > 0 -> \"b\") = \"b\"",
        "None = -1",
        "x \\div 0 = x % 0",
        "None + 1 \\in Nat /\\ None < 0",
        "IF 5 THEN 2 \\in x ELSE FALSE"
      })
  void findsAnInterpretationWhereOneExists(String formula) {
    assertThat(search(formula).evaluator()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Head(<<>>) # Head(<<>>)",
        "(CHOOSE v \\in 1..3 : TRUE) = 42",
        "(CHOOSE v \\in 1..3 : v > 1) # (CHOOSE w \\in {3, 2} : TRUE)",
        "None \\in Nat \\/ None # Other",
        "None < None",
        "(\\A n \\in Nat : n <= None) /\\ ~(1000 <= None)",
        "1000 <= None /\\ 1..None = {}",
        "x # {} /\\ \\A v \\in x : FALSE"
      })
  void findsNoneForWhatIsFalseInAll(String formula) {
    assertThat(search(formula).evaluator()).isEmpty();
  }

  @Test
  void recordsWhatWasConsultedAndNothingThatIsGuarded() {
    List<Choice> choices =
        search("(x = 2 => x \\div 0 = 1) /\\ <<1>>[2] = 42").evaluator().orElseThrow().choices();
    assertThat(choices).hasSize(1);
    assertThat(choices.get(0).span().text()).isEqualTo("<<1>>[2]");
    assertThat(choices.get(0).value()).isEqualTo(Values.of(42));
    assertThat(choices.get(0).unspecified()).isTrue();
  }

  @Test
  void namesWhatCouldNotBeEvaluated() {
    OracleSearch.Result result = search("\\A n \\in Nat : n * n >= 0");
    assertThat(result.evaluator()).isEmpty();
    assertThat(result.obstacle().flatMap(CannotEvaluate::place).map(Span::text)).contains("n * n");
  }

  private static OracleSearch.Result search(String formula) {
    Sample sample = Sample.of(formula);
    return OracleSearch.find(
        sample.constants(),
        List.of(new OracleSearch.Check(sample.get(0), sample.step(), true)),
        List.of(Values.of(42)),
        500);
  }
}
