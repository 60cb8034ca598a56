package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.api.Check;
import induct.spec.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The errors behind the first, as an editor shows them. */
class RecoveryTest extends ModuleFolder {
  private static final String GOAL = "THEOREM Spec => []Inv\n";

  @Test
  void eachFaultyDefinitionIsReportedAndItsUsersAreNot() {
    assertThat(
            errors(
                COUNTER
                    + "A == (x +\nB(y) == y # # 1\nC == A /\\ B(1) /\\ nope\nD == x''\n"
                    + GOAL))
        .hasSize(4)
        .zipSatisfy(
            List.of("M.tla:8:", "M.tla:9:", "M.tla:10:19: unknown name nope", "M.tla:11:"),
            (error, start) -> assertThat(error).startsWith(start));
  }

  @Test
  void anUnfinishedDefinitionDoesNotHideTheNextUnit() {
    assertThat(errors(COUNTER + "A == x +\nTHEOREM Spec => []Inw"))
        .hasSize(2)
        .last()
        .asString()
        .contains("unknown name Inw");
  }

  @Test
  void aBrokenHeadIsOneError() {
    assertThat(errors(COUNTER + "A(y)) == y\nB == A(1)\n" + GOAL)).hasSize(1);
    assertThat(errors(COUNTER + "A(y, ) == y\nB == A(1, 2)\n" + GOAL)).hasSize(1);
  }

  @Test
  void aBrokenSpecIsNoFaultOfTheGoal() {
    file("M.cfg", "SPECIFICATION Spec\nINVARIANT Inv Nope");
    assertThat(errors(COUNTER.replace("[][Next]_x", "[][Next")))
        .first()
        .asString()
        .contains("syntax error");
    assertThat(errors(COUNTER.replace("[][Next]_x", "[][Next")))
        .noneMatch(each -> each.contains("Spec"));
    assertThat(errors(COUNTER.replace("x + 1", "x +")))
        .hasSize(2)
        .last()
        .asString()
        .contains("Nope");
  }

  @Test
  void afterABrokenDeclarationOnlySyntaxCounts() {
    assertThat(errors(COUNTER.replace("VARIABLE x", "VARIABLE x y") + "A == 1 +\n" + GOAL))
        .hasSize(2)
        .allMatch(each -> each.contains("syntax error"));
  }

  @Test
  void everyMissingModuleIsNamedAndNothingThatItMightDefine() {
    assertThat(errors(COUNTER.replace("Integers", "One, Integers, Two") + "A == FromOne\n" + GOAL))
        .containsExactly("M.tla:2:9: cannot find module One", "M.tla:2:24: cannot find module Two");
  }

  @Test
  void errorsOfAnExtendedModuleDoNotHideTheRoots() {
    module("Base", COUNTER + "A == (* fine *) one (* also\nB == fine *)");
    assertThat(errors("EXTENDS Base\nB == A /\\ two\n" + GOAL))
        .containsExactly("Base.tla:8:17: unknown name one", "M.tla:3:11: unknown name two");
  }

  @Test
  void aGoalIsSeenWithoutParsing() {
    module("Base", COUNTER + GOAL);
    module("Plain", COUNTER + "(* THEOREM *) \\* LEMMA");
    assertThat(mayStateGoal("EXTENDS Plain")).isFalse();
    assertThat(mayStateGoal("EXTENDS Plain, \\* and\n  Base")).isTrue();
    assertThat(mayStateGoal("A == \"(*\"\n" + GOAL + "B == \"*)\"")).isTrue();
    assertThat(mayStateGoal("(* never closed\n" + GOAL)).isTrue();
  }

  private boolean mayStateGoal(String body) {
    return Frontend.mayStateGoal(module("M", body), Request.DEFAULT, file -> {});
  }

  private List<String> errors(String body) {
    return Check.of(module("M", body)).draft(true).run().errors().stream()
        .map(InputException::getMessage)
        .toList();
  }
}
