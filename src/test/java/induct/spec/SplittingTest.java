package induct.spec;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.testing.SmallSpec;
import induct.tla.Frontend;
import induct.tla.Request;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a claim is split into conjuncts, actions and branches. */
class SplittingTest {
  @TempDir Path folder;

  private Matrix matrix(String definitions, String... implied) {
    String body = "VARIABLES x, y\nvars == <<x, y>>\nInit == x = 0 /\\ y = 0\n" + definitions;
    return SmallSpec.matrix(folder, body, List.of("Inv"), List.of(implied));
  }

  @Test
  void conjunctsAreNamedAfterDefinitionsOrPositions() {
    Matrix matrix =
        matrix(
            """
            Next == UNCHANGED vars
            Low == x < 9
            Pair(i) == x # i /\\ y # i
            Inv == Low /\\ y < 9 /\\ (\\A i \\in 5..6 : Pair(i)) /\\ Pair(7) /\\ Low
            Goal == Low /\\ x # 9
            """,
            "Goal");
    assertThat(matrix.invariant())
        .map(Conjunct::name)
        .containsExactly("Low", "Inv!2", "Pair!1", "Pair!2", "Pair!1#2", "Pair!2#2");
    assertThat(matrix.implied()).map(Conjunct::name).containsExactly("Goal!2");
    assertThat(matrix.invariant())
        .allMatch(conjunct -> new Usage.Finder().of(conjunct.formula()).locals().isEmpty());
    assertThat(matrix.obligations()).hasSize(6 + 6 + 1);
  }

  @Test
  void actionsAreNamedAfterTheDefinitionsThatTakeTheStep() {
    Matrix matrix =
        matrix(
            """
            Set(v, e) == v' = e
            Put(i) == x' = i /\\ y' = y
            Reset == Set(x, 0) /\\ Set(y, 0)
            Client(i) == Put(i) \\/ Reset
            Next == (\\E p \\in 1..2 : Client(p)) \\/ Put(1 + 2) \\/ x' = y \\/ y' = x
            Inv == TRUE
            """);
    assertThat(matrix.actions()).map(Action::name).containsExactly("Put", "Reset", "Put#2", "Next");
    assertThat(matrix.actions())
        .map(Action::label)
        .containsExactly("Put(p)", "Reset", "Put(1 + 2)", "Next");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(Up \\/ Down) /\\ y' = x; Up Down",
        "y' = x /\\ Moves; Up Down",
        "(Up \\/ (\\E i \\in 1..2 : Put(i)) \\/ x' = 7) /\\ y' = x; Up Put Next",
        "(Moves /\\ y' = x) \\/ (Moves /\\ y' = 0); Up Down Up#2 Down#2",
        "x > 0 /\\ Moves /\\ y' = x; Next",
        "(x' = 1 \\/ x' = 2) /\\ y' = x; Next",
        "(Put(1) \\/ Put(2)) /\\ y' = x; Next",
        "\\E i \\in 1..2 : Either(i); Either"
      })
  void aChoiceOfActionsBesideAHistoryVariableIsSplit(String next, String names) {
    Matrix matrix =
        matrix(
            """
            Up == x' = x + 1
            Down == x' = x - 1
            Put(i) == x' = i
            Moves == Up \\/ Down
            Either(i) == (Up \\/ Put(i)) /\\ y' = y
            Inv == TRUE
            Next ==\s"""
                + next);
    assertThat(matrix.actions()).map(Action::name).containsExactly(names.split(" ", -1));
    assertThat(matrix.actions())
        .allMatch(action -> new Usage.Finder().of(action.formula()).primed().size() == 2);
  }

  @Test
  void aSubscriptThatOmitsAVariableAddsAnAction() throws IOException {
    Path module =
        Files.writeString(
            folder.resolve("Weak.tla"),
            """
            ---- MODULE Weak ----
            VARIABLES x, y
            Next == x' = y /\\ y' = x
            Inv == x = y
            Spec == Inv /\\ [][Next]_x
            THEOREM Spec => []Inv
            ====
            """);
    assertThat(Matrix.of(Frontend.load(module, Request.DEFAULT).get(0)).actions())
        .map(Action::name)
        .containsExactly("Next", "UNCHANGED x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; x' = 1 /\\ (x = 0 \\/ y = 0)
          4; (x' = 0 \\/ x' = y) /\\ (y' = 1 \\/ y' = x)
          2; IF x = 0 THEN y' = 1 ELSE UNCHANGED vars
          2; x = 1 => y' = 2
          3; CASE x = 0 -> y' = 1 [] x = 1 -> y' = 2 [] OTHER -> y' = x
          1; x < 2 /\\ vars' = <<y, x + 1>>
          1; Pick(x') /\\ Pick(y')
          2; y' = 0 /\\ \\E i \\in 0..x : x' = i \\/ x' = i + 1
          1; ~(x' = 0 \\/ y' = 0)
          """)
  void theBranchesOfAnActionAllowTheSameSteps(int count, String action) {
    Matrix matrix = matrix("Pick(v) == \\E i \\in 0..1 : v = i\nInv == TRUE\nNext == " + action);
    Expr next = matrix.claim().next().formula();
    List<Branch> branches = Branches.ofAction(next, new Usage.Finder());
    assertThat(branches).hasSize(count);
    Expr joined =
        new Expr.Builtin(Op.OR, branches.stream().map(SplittingTest::formula).toList(), Span.NONE);
    List<Variable> variables = matrix.claim().variables();
    List<Value> range = IntStream.range(0, 3).<Value>mapToObj(Values::of).toList();
    for (List<Value> row : Lists.cartesianProduct(Collections.nCopies(4, range))) {
      Scene step =
          Scene.step(
              Map.of(variables.get(0), row.get(0), variables.get(1), row.get(1)),
              Map.of(variables.get(0), row.get(2), variables.get(1), row.get(3)));
      Evaluator evaluator = new Evaluator(Map.of());
      assertThat(evaluator.holds(joined, step))
          .as("%s", row)
          .isEqualTo(evaluator.holds(next, step));
    }
  }

  /** The locals range over more than any of the actions allows. */
  private static Expr formula(Branch branch) {
    Expr wide =
        Exprs.of(
            Op.INTERVAL,
            Span.NONE,
            new Expr.Int(BigInteger.valueOf(-1), Span.NONE),
            new Expr.Int(BigInteger.valueOf(3), Span.NONE));
    return Exprs.quantify(
        Expr.Binding.EXISTS,
        branch.locals().stream().map(local -> new Expr.Bound(local, Optional.of(wide))).toList(),
        new Expr.Builtin(Op.AND, branch.conditions(), Span.NONE));
  }
}
