package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.Evaluator;
import induct.eval.Scene;
import induct.spec.Expr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandInTest extends ModuleFolder {
  @Test
  void allLoadTogether() throws IOException {
    String names;
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/induct/tla/modules"))) {
      names =
          files
              .map(file -> file.getFileName().toString().replace(".tla", ""))
              .sorted()
              .collect(Collectors.joining(", "));
    }
    assertThat(names).contains("TLAPS", "SequencesExt", "Apalache");
    assertThat(claim(COUNTER.replace("Integers", names), INV).warnings()).isEmpty();
  }

  @Test
  void theUsersCopyComesFirst() {
    module("Functions", "Range(f) == 1");
    assertThat(translate("EXTENDS Functions", "Range(0)")).isEqualTo("Range(0); Range[f] == 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EXTENDS SequencesExt\nMax(a) == 1",
        "INSTANCE FiniteSetsExt\nMax(a) == 1",
        "EXTENDS FiniteSetsExt, Own"
      })
  void aNameOfAStandInGivesWayToTheUsers(String body) {
    module("Own", "Max(a) == 1");
    assertThat(translate(body + "\nP == \\A Range \\in {} : Min(Range)", "<<Max(0), P>>"))
        .contains("Max[a] == 1", "Min[S] == CHOOSE");
  }

  @Test
  void apalachesAnnotationsAndOperatorsLoad() {
    assertThat(
            translate(
                "EXTENDS Apalache\nVARIABLE\n  \\* @type: Set(<<Int, Str>>);\n  x", "x' := Gen(1)"))
        .isEqualTo("EQUAL(PRIME(x), ?Gen)");
  }

  @Test
  void bagsSumsByFolding() {
    assertThat(Shown.definitions(expression("EXTENDS Bags", "BagCardinality(EmptyBag)")))
        .map(each -> each.module() + "." + each.name())
        .contains("Folds.MapThenFoldSet");
  }

  @Test
  void operatorsHaveTheirUsualValues() throws IOException {
    List<String> facts =
        Files.readAllLines(Path.of("src/test/resources/induct/tla/library-facts.txt"));
    String body =
        """
        EXTENDS Graphs, BagsExt, Apalache, Variants, FiniteSetTheorems
        B == [x \\in {1, 2} |-> x + 1]
        Line == [node |-> 1..3, edge |-> {<<1, 2>>, <<2, 3>>}]
        Ring == [Line EXCEPT !.edge = @ \\cup {<<3, 1>>}]
        Succ == [x, y \\in 1..3 |-> y = x + 1]
        Odd(n) == n % 2 = 1
        """;
    List<Expr> formulas =
        Frontend.read(module("M", body), Request.DEFAULT.withExpressions(facts)).expressions();
    assertThat(formulas)
        .hasSizeGreaterThan(40)
        .allSatisfy(
            formula ->
                assertThat(new Evaluator(Map.of()).holds(formula, Scene.NONE))
                    .as(formula.span().text())
                    .isTrue());
  }
}
