package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import induct.command.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each stated claim is proved as it is stated, refuted, or listed as not checked. */
class StatedClaimsTest {
  /** A tank that fills in steps of two while its valve stays open. */
  private static final String TANK =
      """
      EXTENDS Integers, TLC
      CONSTANT Sealed
      VARIABLES level, valve
      vars == <<level, valve>>
      Init == level = 0 /\\ valve = 2
      Fill == level < 8 /\\ level' = level + valve /\\ UNCHANGED valve
      Spec == Init /\\ [][Fill]_vars
      Types == level \\in Int /\\ valve \\in Int
      Open == valve = 2
      Even == level % 2 = 0
      Misses(n) == level # n
      NotFive == Misses(5)
      Can(A) == ENABLED A
      """;

  private static final String GOAL = "THEOREM Spec => [](Types /\\ Open /\\ Even)\n";
  private static final String STEP =
      "THEOREM Types /\\ Open /\\ Even /\\ [Fill]_vars => (Types /\\ Open /\\ Even)'\n";

  @TempDir Path folder;

  private Path module(String name, String body) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".tla"), "---- MODULE " + name + " ----\n" + body + "\n====\n");
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private static List<String> notChecked(JsonObject report) {
    return report.getAsJsonArray("notChecked").asList().stream()
        .map(each -> each.getAsJsonObject())
        .map(each -> each.get("claim").getAsString() + " at " + each.get("location").getAsString())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          Types /\\ Even => NotFive ~~ PROVED
          Types /\\ Open => NotFive ~~ REFUTED
          Types /\\ Open /\\ [Fill]_vars => Open' ~~ PROVED
          Types /\\ Open /\\ [Fill]_valve => Open' ~~ PROVED
          Types /\\ Even /\\ [Fill]_vars => Even' ~~ REFUTED
          Types /\\ Open /\\ Even /\\ [Fill]_level => Open' ~~ REFUTED
          Types /\\ Even /\\ Open' /\\ [Fill]_vars => Even' ~~ PROVED
          Types /\\ Even /\\ Types' /\\ [Fill]_vars => Even' ~~ REFUTED
          Sealed = 1 /\\ Sealed = 2 /\\ Types /\\ Even /\\ Fill => Even' ~~ PROVED
          Spec => \\A n \\in {3, 5} : []Misses(n) ~~ PROVED
          Spec => \\A n \\in {3, 6} : []Misses(n) ~~ REFUTED
          ASSUME NEW n \\in 1..7, n % 2 = 1 PROVE Spec => []Misses(n) ~~ PROVED
          ASSUME NEW n \\in 1..7, n > 4 PROVE Spec => []Misses(n) ~~ REFUTED
          Spec => [](level < 8 => Can(Fill)) ~~ PROVED
          Spec => []Can(Fill) ~~ REFUTED
          """)
  void aTheoremHoldsAsStatedOrIsRefuted(String theorem, Exit exit) throws IOException {
    Run run = Run.check(module("Tank", TANK + STEP + GOAL + "THEOREM " + theorem));
    assertThat(run.exit()).as(run.out()).isEqualTo(exit);
    if (exit == Exit.PROVED) {
      assertThat(run.out()).doesNotContain("Not checked");
    }
  }

  @Test
  void theSafetyHalfOfATheoremIsChecked() throws IOException {
    module("Good", TANK + GOAL);
    module("Half", TANK + "THEOREM Both == Spec => []Misses(0) /\\ <>Misses(0)");
    Run run = Run.check(folder);
    assertThat(run.exit()).isEqualTo(Exit.REFUTED);
    assertThat(run.out()).contains("Init does not establish Misses(0)", "Both");
  }

  @Test
  void aLemmaThatStaysOpenLeavesTheVerdictAlone() throws IOException {
    String lemma =
        "Odd == ToString(level) = \"5\"\nTHEOREM Spec => []NotFive\nTHEOREM Odd => NotFive";
    Run run = Run.check(module("Tank", TANK + STEP + lemma), "--timeout", "2");
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(run.out()).contains("neither proved nor refuted", "Odd => NotFive");
  }

  @Test
  void aFalseLemmaIsInEveryReport() throws IOException {
    Path tank = module("Tank", TANK + STEP + "THEOREM Weak == Types /\\ Even /\\ Fill => Even'");
    Run.check(tank, "--html", file("r.html"), "--junit", file("r.xml"), "--itf", file("itf"));
    assertThat(folder.resolve("r.html")).content().contains("THEOREM Weak", "does not preserve");
    assertThat(folder.resolve("r.xml")).content().contains("THEOREM Weak", "<failure");
    assertThat(folder.resolve("itf/Tank.Fill.Even.itf.json")).exists();

    Run.check(tank, "--shard", "1/2", "--json", file("1.json"));
    Run.check(tank, "--shard", "2/2", "--json", file("2.json"));
    Run merged = Run.of("merge", file("2.json"), file("1.json"));
    assertThat(merged.exit()).isEqualTo(Exit.REFUTED);
    assertThat(merged.out())
        .contains("THEOREM Weak", "1 refuted, 1 proved")
        .doesNotContain("missing");
  }

  @Test
  void whatIsNotCheckedIsInEveryReport() throws IOException {
    Path tank = module("Tank", TANK + GOAL + "THEOREM Rises == Spec => <>Misses(0)");
    Files.writeString(folder.resolve("Tank.cfg"), "SPECIFICATION Spec\nINVARIANT NotFive");
    List<String> expected =
        List.of("Rises at Tank.tla:16:18", "INVARIANT NotFive at Tank.cfg:2:11");

    Run run = Run.check(tank, "--json", file("r.json"), "--html", file("r.html"));
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(run.out())
        .containsSubsequence(
            "Not checked", "Rises", "--config", "NotFive", "hold; 2 other claims not checked");
    assertThat(notChecked(Run.json(folder.resolve("r.json")))).isEqualTo(expected);
    assertThat(folder.resolve("r.html"))
        .content()
        .containsSubsequence("<h2>Not checked", "Rises", "NotFive");

    Run.check(tank, "--shard", "1/2", "--json", file("1.json"));
    Run.check(tank, "--shard", "2/2", "--json", file("2.json"));
    Run merged = Run.of("merge", file("1.json"), file("2.json"), "--json", file("m.json"));
    assertThat(merged.exit()).isEqualTo(Exit.PROVED);
    assertThat(merged.out())
        .containsSubsequence("Not checked", "Rises", "2 other claims not checked");
    assertThat(notChecked(Run.json(folder.resolve("m.json")))).isEqualTo(expected);
  }

  @Test
  void aFolderListsEachClaimOnceAndItsSkippedModules() throws IOException {
    module("Base", TANK + GOAL + "THEOREM Sum == 1 + 1 = 2");
    module("Derived", "EXTENDS Base\nTHEOREM Spec => []Open");
    module("Live", TANK + "THEOREM Rises == Spec => <>Misses(0)");
    Run run = Run.check(folder, "--json", file("r.json"));
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(run.out()).contains("all 2 claims hold; 3 other claims not checked");
    assertThat(notChecked(Run.json(folder.resolve("r.json"))))
        .containsExactly(
            "Sum at Base.tla:16:16", "MODULE Live at Live.tla:1:1", "Rises at Live.tla:15:18");
  }

  @Test
  void anAssertOfPlusCalIsListed() throws IOException {
    String algorithm =
        """
        EXTENDS Integers, TLC
        (* --algorithm Drain
        variables level = 2;
        begin
          Empty: level := 0;
          Look: assert level > 0;
        end algorithm *)
        THEOREM Spec => [](level \\in 0..2)
        """;
    Run run = Run.check(module("Drain", algorithm));
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(run.out()).containsSubsequence("Not checked", "assert level > 0", "1 other claim");
  }
}
