package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import induct.api.Check;
import induct.command.Exit;
import induct.report.Checked;
import induct.report.model.Implementations;
import induct.tla.Request;
import induct.verify.Outcome;
import induct.verify.ProofStore;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --property} and {@code --all} check, and what the reports say of it. */
class PropertiesTest {
  private static final String LAMP =
      """
      VARIABLE lit
      Init == lit = FALSE
      On == ~lit /\\ lit' = TRUE
      Off == lit /\\ lit' = FALSE
      Spec == Init /\\ [][On \\/ Off]_lit /\\ WF_lit(Off)
      """;

  private static final String DIMMER =
      """
      EXTENDS Integers, TLC
      VARIABLES level, armed
      vars == <<level, armed>>
      Init == level = 0 /\\ armed = FALSE
      Arm == level = 0 /\\ armed' = TRUE /\\ UNCHANGED level
      Start == armed /\\ armed' = FALSE /\\ level' = 1
      Raise == level > 0 /\\ Assert(~armed, "armed") /\\ level' = level + 1 /\\ UNCHANGED armed
      Stop == level > 0 /\\ level' = 0 /\\ UNCHANGED armed
      Spec == Init /\\ [][Arm \\/ Start \\/ Raise \\/ Stop]_vars
      Types == level \\in Nat /\\ armed \\in BOOLEAN
      Dark == armed => level = 0
      L == INSTANCE Lamp WITH lit <- level > 0
      Gently == [][level' <= level + 1]_vars
      Rising == [][level' >= level]_vars
      Finally == <>(level = 0)
      """;

  private static final String GOAL = "THEOREM Spec => [](Types /\\ Dark)\n";

  @TempDir Path folder;

  private Path dimmer(String more) throws IOException {
    Files.writeString(folder.resolve("Lamp.tla"), "---- MODULE Lamp ----\n" + LAMP + "====\n");
    return Files.writeString(
        folder.resolve("Dimmer.tla"), "---- MODULE Dimmer ----\n" + DIMMER + more + "====\n");
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private List<JsonObject> obligations(String report, String property) throws IOException {
    return Run.json(folder.resolve(report)).getAsJsonArray("obligations").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(each -> each.has("property") && each.get("property").getAsString().equals(property))
        .toList();
  }

  private static String oneLine(Run run) {
    return run.out().replaceAll("\\s+", " ");
  }

  @Test
  void aRefinementSaysWhatEachActionImplementsAndListsItsFairness() throws IOException {
    Run run =
        Run.check(
            dimmer(GOAL),
            "--property",
            "L!Spec",
            "--json",
            file("r.json"),
            "--html",
            file("r.html"));
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(oneLine(run))
        .contains(
            "Start implements L!On",
            "Stop implements L!Off",
            "Arm, Raise stutter",
            "beyond the safety part: L!Spec Lamp.tla:6")
        .contains("hold, for the safety part of L!Spec");
    assertThat(obligations("r.json", "L!Spec"))
        .map(
            each ->
                each.get("kind").getAsString()
                    + " "
                    + each.get("abstractActions")
                    + " "
                    + each.get("stutters"))
        .containsExactly(
            "initiation null null",
            "step [] true",
            "step [\"L!On\"] false",
            "step [] true",
            "step [\"L!Off\"] false");
    assertThat(Files.readString(folder.resolve("r.html"))).contains("implements L!On");
  }

  @Test
  void aFailureShowsTheAbstractStepAndTheFalseConjunct() throws IOException {
    Path module =
        dimmer("M == INSTANCE Lamp WITH lit <- IF level < 2 THEN level > 0 ELSE 7\n" + GOAL);
    Run run =
        Run.check(
            module,
            "--property",
            "M!Spec",
            "--json",
            file("r.json"),
            "--html",
            file("r.html"),
            "--junit",
            file("r.xml"),
            "--itf",
            file("itf"));
    assertThat(run.exit()).isEqualTo(Exit.REFUTED);
    assertThat(oneLine(run))
        .contains(
            "Raise does not satisfy M!Spec", "lit TRUE 7", "The nearest abstract action is M!Off");
    JsonObject mismatch = obligations("r.json", "M!Spec").get(3).getAsJsonObject("mismatch");
    assertThat(mismatch.get("falseConjunct").getAsString()).isEqualTo("lit' = FALSE");
    assertThat(mismatch.get("after").toString()).isEqualTo("{\"lit\":\"7\"}");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("The abstract step that it maps to");
    assertThat(Files.readString(folder.resolve("r.xml")))
        .contains("Raise satisfies M!Spec", "nearest abstract action");
    assertThat(folder.resolve("itf/Dimmer.Raise.M-Spec.itf.json")).exists();
  }

  @Test
  void withoutTheFlagsNothingMoreIsCheckedAndTheReportNamesThem() throws IOException {
    Run run = Run.check(dimmer(GOAL + "THEOREM Spec => Rising\n"));
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(oneLine(run))
        .contains(
            "to check it, use --all: Spec => Rising", "to check it, use --all: assert ~armed");
  }

  @Test
  void allTakesTheoremsConfiguredPropertiesAndAssertions() throws IOException {
    Path module = dimmer(GOAL + "THEOREM Spec => L!Spec\nTHEOREM Spec => Finally\n");
    Files.writeString(folder.resolve("Dimmer.cfg"), "SPECIFICATION Spec PROPERTY Gently");
    assertThat(Run.check(module, "--all", "--json", file("r.json")).exit()).isEqualTo(Exit.PROVED);
    assertThat(obligations("r.json", "Gently")).hasSize(4);
    assertThat(obligations("r.json", "L!Spec")).hasSize(5);
    assertThat(obligations("r.json", "assert ~armed"))
        .map(each -> each.get("action").getAsString())
        .containsExactly("Raise");
    assertThat(Run.json(folder.resolve("r.json")).getAsJsonArray("notChecked").asList())
        .map(each -> each.getAsJsonObject().get("claim").getAsString())
        .containsExactly("Spec => Finally", "L!Spec");
  }

  @Test
  void allTakesInheritedAndDisplacedInvariants() throws IOException {
    Path unused = dimmer("THEOREM Spec => [](level < 5)\n");
    Path top =
        Files.writeString(
            folder.resolve("Top.tla"), "---- MODULE Top ----\nEXTENDS Dimmer\n" + GOAL + "====\n");
    assertThat(Run.check(top).exit()).isEqualTo(Exit.PROVED);
    assertThat(Run.check(top, "--all").out()).contains("Raise does not preserve level < 5");
    assertThat(Run.check(top, "--inv", "Types,Dark", "--all").exit()).isEqualTo(Exit.REFUTED);
  }

  @Test
  void aFailedAssertionIsReportedAtItsPlace() throws IOException {
    Run run = Run.check(dimmer(""), "--inv", "Types", "--all", "--json", file("r.json"));
    assertThat(oneLine(run)).contains("Raise does not satisfy assert ~armed Dimmer.tla:8:23");
    assertThat(obligations("r.json", "assert ~armed"))
        .map(each -> each.get("status").getAsString())
        .containsExactly("refuted");
  }

  @Test
  void aPropertyWithNothingToCheckIsAnError() throws IOException {
    for (String property : List.of("Finally", "Stop")) {
      Run run = Run.check(dimmer(GOAL), "--property", property);
      assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).contains(property + " has no safety part");
    }
  }

  @Test
  void explainTellsAFalsePropertyFromAWeakInvariant() throws IOException {
    assertThat(Run.check(dimmer(GOAL), "--property", "Rising", "--explain").out())
        .contains("The claim is false: Rising fails after 3 steps");
    Run weak =
        Run.check(
            dimmer("Once == [][armed => level = 0]_vars\n"),
            "--inv",
            "Types",
            "--property",
            "Once",
            "--explain");
    assertThat(weak.out()).contains("No reachable violation was found", "candidate lemma");
    Run asserting =
        Run.check(
            dimmer(
                "Bad == Init /\\ [][Start \\/ Raise \\/ (armed' = TRUE /\\ UNCHANGED level)]_vars\n"),
            "--spec",
            "Bad",
            "--inv",
            "Types",
            "--all",
            "--explain");
    assertThat(asserting.out()).contains("The claim is false: assert ~armed fails after 4 steps");
  }

  @Test
  void aPropertyThatLeansOnAFailedConjunctIsNotEstablished() throws IOException {
    Path module = dimmer("Low == level < 2\nBelow == [][level' < 2]_vars\n");
    Run.check(
        module,
        "--inv",
        "Types,Dark,Low",
        "--property",
        "Below",
        "--explain",
        "--json",
        file("r.json"));
    assertThat(obligations("r.json", "Below"))
        .allMatch(each -> each.get("status").getAsString().equals("proved"));
    assertThat(Run.json(folder.resolve("r.json")).get("established").toString())
        .contains("Dark")
        .doesNotContain("Below");
  }

  @Test
  void theCacheKeepsWhatIsImplementedAndNoProofWhoseInvariantIsGone() throws IOException {
    ProofStore store = ProofStore.inMemory();
    Path module = dimmer("Once == [][armed => level = 0]_vars\n");
    Function<List<String>, Checked> check =
        invariants ->
            Check.of(module)
                .cache(store)
                .request(
                    Request.DEFAULT
                        .withInvariants(invariants)
                        .withProperties(List.of("L!Spec", "Once")))
                .run()
                .claims()
                .get(0);
    Checked first = check.apply(List.of("Types", "Dark"));
    Checked second = check.apply(List.of("Types", "Dark"));
    assertThat(second.verification().results())
        .filteredOn(result -> result.obligation().property().isPresent())
        .allMatch(result -> ((Outcome.Proved) result.outcome()).method() == Outcome.Method.CACHE);
    assertThat(Implementations.of(second)).isNotEmpty().isEqualTo(Implementations.of(first));
    assertThat(check.apply(List.of("Types")).verdict()).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void shardsShareThePropertiesAndMergeOnlyWithTheirLike() throws IOException {
    Path module = dimmer(GOAL);
    for (String shard : List.of("1", "2")) {
      Run.check(
          module, "--property", "L!Spec", "--shard", shard + "/2", "--json", file(shard + ".json"));
      assertThat(obligations(shard + ".json", "L!Spec")).isNotEmpty();
    }
    Run merged = Run.of("merge", file("1.json"), file("2.json"));
    assertThat(merged.exit()).isEqualTo(Exit.PROVED);
    assertThat(merged.out()).contains("for the safety part of L!Spec");
    Run.check(module, "--property", "Gently", "--shard", "1/2", "--json", file("1.json"));
    Run.check(module, "--property", "Rising", "--shard", "2/2", "--json", file("2.json"));
    assertThat(Run.of("merge", file("1.json"), file("2.json")).err())
        .contains("not shards of the same check");
  }

  @Test
  void aPropertyIsEstablishedOnlyWithAllItsParts() throws IOException {
    Path module = dimmer("Low == [](level < 2) /\\ Gently\nLate == armed /\\ Gently\n");
    Run run =
        Run.check(module, "--inv", "Types,Dark", "--property", "Low,Late,Gently", "--explain");
    assertThat(run.out()).contains("established: Types, Dark, Gently (");
  }

  @Test
  void whatAnActionImplementsIsNotSaidOnTheStrengthOfAFailedConjunct() throws IOException {
    Path module = dimmer("M == INSTANCE Lamp WITH lit <- IF level < 2 THEN level > 0 ELSE 7\n");
    Run run = Run.check(module, "--inv", "Types,Dark,level < 2", "--property", "M!Spec");
    assertThat(run.out())
        .contains("Raise does not preserve")
        .doesNotContainPattern("Raise.* (implements|stutter|is never)");
  }

  @Test
  void impliedPredicatesAreCheckedBesideAPropertyAlone() throws IOException {
    Run run = Run.check(dimmer(""), "--property", "[][TRUE]_vars", "--implies", "Dark");
    assertThat(run.out()).contains("does not imply Dark");
  }

  @Test
  void propertiesThatDifferOnlyInTheirLivenessAreBothListed() throws IOException {
    Path module =
        dimmer(
            GOAL
                + "P == Gently /\\ Finally\nQ == Gently /\\ <>armed\nTHEOREM Spec => P\nTHEOREM Spec => Q\n");
    assertThat(oneLine(Run.check(module, "--all"))).contains("for the safety part of P, Q");
    assertThat(oneLine(Run.check(module, "--property", "P"))).contains("Spec => Q");
  }

  @Test
  void recheckCoversThem() throws IOException {
    Run run =
        Run.check(
            dimmer(GOAL), "--property", "L!Spec,Gently", "--recheck", "--json", file("r.json"));
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(obligations("r.json", "L!Spec"))
        .allMatch(
            each -> each.has("recheck") && !each.get("recheck").getAsString().equals("undecided"));
  }

  @Test
  void aSpecificationWithoutBehavioursProvesNoProperty() throws IOException {
    Path module = dimmer("None == Init /\\ level = 1 /\\ [][Stop]_vars\n");
    assertThat(Run.check(module, "--spec", "None", "--property", "[][level' = 0]_vars").out())
        .contains("vacuous");
  }

  @Test
  void inferFindsTheInvariantThatAPropertyNeedsOrABehaviourAgainstIt() throws IOException {
    Path module = dimmer("Once == [][armed => level = 0]_vars\n");
    Files.writeString(module, Files.readString(module).replaceAll("Dark == .*", ""));
    Function<String, Run> infer =
        property -> Run.of("infer", module.toString(), "--no-cache", "--property", property);
    assertThat(infer.apply("Once").out()).contains("with 1 lemma, and gives Once");
    assertThat(infer.apply("Rising").out()).contains("refuted: a behaviour violates Rising");
    assertThat(infer.apply("armed /\\ Gently").exit()).isEqualTo(Exit.REFUTED);
  }
}
