package induct.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Variable;
import induct.testing.Tlc;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class EvaluatorTest {
  @TestFactory
  Stream<DynamicTest> valuesOfExpressions() throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Sample.resource("values.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("--"))
            .map(Splitter.on("  ==>  ")::splitToList)
            .toList();
    Sample sample = Sample.of(rows.stream().map(row -> row.get(0)).toArray(String[]::new));
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    rows.get(i).get(0),
                    () ->
                        assertThat(print(sample, i))
                            .as(rows.get(i).get(0))
                            .isEqualTo(rows.get(i).get(1))));
  }

  private static String print(Sample sample, int index) {
    try {
      return sample.evaluator().evaluate(sample.get(index), sample.step()).toString();
    } catch (CannotEvaluate e) {
      return "cannot";
    }
  }

  @Test
  void tlcReadsPrintedValuesBack() {
    List<String> texts =
        List.of(
            "[i \\in {-1, 3} |-> {<<i, \"a\\\"\\\\\">>}]",
            "[k \\in {\"IF\", \"a b\", \"1\", \"WF_x\"} |-> [j \\in {} |-> 0]]",
            "[s \\in SUBSET {1} |-> [a |-> s, b |-> (s :> -2)]]",
            "[{0} -> BOOLEAN]");
    Sample sample = Sample.of(texts.toArray(String[]::new));
    String same =
        IntStream.range(0, texts.size())
            .mapToObj(i -> texts.get(i) + " = " + print(sample, i))
            .collect(Collectors.joining(", ", "<<", ">>"));
    Sample onNat = Sample.of("[n \\in Nat |-> [m \\in Nat |-> IF n = 1 /\\ m = 2 THEN 9 ELSE 0]]");
    String module =
        """
        ---- MODULE Batch ----
        EXTENDS Integers, TLC
        VARIABLE x
        Init == x = 0
        Same == %s
        Points == LET f == %s IN <<f[1][2], f[1][3], f[5][2]>>
        ====
        """
            .formatted(same, print(onNat, 0));
    List<Tlc.Graph> answers =
        Tlc.explore(
            Map.of("Batch.tla", module, "Batch.cfg", "INIT Init NEXT Init"),
            List.of(new Tlc.Query("Init", List.of("Same", "Points"), List.of())));
    assertThat(answers.get(0).rows())
        .containsExactly(List.of("<<TRUE, TRUE, TRUE, TRUE>>", "<<9, 0, 0>>"));
  }

  @Test
  void definitionsThatEachUseThePreviousTwiceAreEvaluatedOnce(@TempDir Path folder)
      throws IOException {
    StringBuilder text =
        new StringBuilder("---- MODULE Chain ----\nEXTENDS Integers\nVARIABLE x\n");
    text.append("A0 == x\nB0(n) == n\nC0(n) == n\n");
    for (int i = 1; i <= 60; i++) {
      text.append(
          "A@ == A# + A#\nB@(n) == B#(n + 0) + B#(n * 1)\nC@(n) == C#(n + n)\n"
              .replace("@", Integer.toString(i))
              .replace("#", Integer.toString(i - 1)));
    }
    Path module = Files.writeString(folder.resolve("Chain.tla"), text + "====\n");
    Input input =
        Frontend.read(module, Request.DEFAULT.withExpressions(List.of("{A60, B60(x), C60(x)}")));
    Scene scene = Scene.state(Map.of(input.variables().get(0), Values.of(1)));
    assertThat(new Evaluator(Map.of()).evaluate(input.expressions().get(0), scene))
        .isEqualTo(Values.set(List.of(Values.of(1L << 60))));
  }

  @Test
  void namesTheValuesForWhichAFormulaIsFalse() {
    Sample sample =
        Sample.of("(\\A a \\in y : \\A b \\in Nat : b < 20 + a + x)'", "\\A a \\in y : a = 2");
    assertThat(sample.evaluator().falseFor(sample.get(0), sample.step()))
        .hasToString("{a=2, b=27}");
    assertThat(sample.evaluator().falseFor(sample.get(1), sample.step())).isEmpty();
  }

  @Test
  void listsInitialStatesAndSaysWhenItHasCutThem() {
    Sample sample =
        Sample.of("y = {x} /\\ x \\in {n \\in Nat : n < 9}", "x \\in Nat /\\ y = 0", "x = 0");
    List<Enumeration<Map<Variable, Value>>> found =
        sample.input().expressions().stream()
            .map(
                init ->
                    sample
                        .evaluator()
                        .initialStates(init, sample.input().variables(), Window.DEFAULT))
            .toList();
    assertThat(found).extracting(states -> states.items().size()).containsExactly(9, 4, 7);
    assertThat(found).extracting(Enumeration::cut).containsExactly(false, true, true);
  }
}
