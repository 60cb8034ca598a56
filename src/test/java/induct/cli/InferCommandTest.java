package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import induct.command.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class InferCommandTest {
  private static final String LOCK =
      """
      ---- MODULE Lock ----
      CONSTANT Proc
      VARIABLES pc, free
      Init == pc = [p \\in Proc |-> "idle"] /\\ free = TRUE
      Enter(p) == free /\\ free' = FALSE /\\ pc' = [pc EXCEPT ![p] = "<b>"]
      Leave(p) == pc[p] = "<b>" /\\ free' = TRUE /\\ pc' = [pc EXCEPT ![p] = "idle"]
      Spec == Init /\\ [][\\E p \\in Proc : Enter(p) \\/ Leave(p)]_<<pc, free>>
      Mutex == \\A p, q \\in Proc : pc[p] = "<b>" /\\ pc[q] = "<b>" => p = q
      Unused == \\A p \\in Proc : pc[p] = "idle"
      ====
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeTheLock() throws IOException {
    Files.writeString(folder.resolve("Lock.tla"), LOCK);
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private Run infer(String... options) {
    return Run.of(
        Stream.concat(Stream.of("infer", file("Lock.tla"), "--no-cache"), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void aProofHasItsTypesAndLemmasInTheJson() throws IOException {
    assertThat(infer("--inv", "Mutex", "--json", file("r.json")).exit()).isEqualTo(Exit.PROVED);

    JsonObject json = Run.json(folder.resolve("r.json"));
    assertThat(json.get("format").getAsInt()).isEqualTo(1);
    assertThat(json.get("verdict").getAsString()).isEqualTo("proved");
    assertThat(json.get("inductiveInvariant").getAsString()).isEqualTo("Inductive");
    assertThat(json.getAsJsonObject("types").keySet()).containsExactly("pc", "free");
    assertThat(json.getAsJsonArray("untyped")).isEmpty();
    assertThat(json.getAsJsonArray("assumptions")).isEmpty();
    JsonObject lemma = json.getAsJsonArray("lemmas").get(0).getAsJsonObject();
    assertThat(lemma.keySet()).containsExactly("name", "formula", "neededBy");
    assertThat(lemma.get("neededBy").toString())
        .isEqualTo("[{\"conjunct\":\"Mutex\",\"action\":\"Enter\"}]");
  }

  @Test
  void aRefutationHasATraceAndLeavesNoModule() throws IOException {
    assertThat(infer("--types", "--out", file("Proof.tla")).exit()).isEqualTo(Exit.PROVED);

    Run run = infer("--inv", "Unused", "--json", file("r.json"), "--out", file("Proof.tla"));

    assertThat(run.exit()).isEqualTo(Exit.REFUTED);
    JsonObject trace = Run.json(folder.resolve("r.json")).getAsJsonObject("trace");
    assertThat(trace.get("violated").getAsString()).isEqualTo("Unused");
    assertThat(trace.getAsJsonArray("steps")).hasSize(2);
    assertThat(folder.resolve("Proof.tla")).doesNotExist();
  }

  @Test
  void aVariableWithoutATypeLeavesTheRunUndecided() throws IOException {
    Path nest =
        Files.writeString(
            folder.resolve("Nest.tla"),
            "---- MODULE Nest ----\nVARIABLE x\nInit == x = {}\nNext == x' = {x}\n====\n");

    Run run = Run.of("infer", nest.toString(), "--types", "--no-cache", "--json", file("r.json"));

    assertThat(run.exit()).isEqualTo(Exit.UNDECIDED);
    assertThat(Run.verdict(folder.resolve("r.json"))).isEqualTo("unknown");
    assertThat(Run.json(folder.resolve("r.json")).get("untyped").toString()).isEqualTo("[\"x\"]");
  }

  @Test
  void badUsageIsRefused() {
    assertThat(infer().exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(infer("--inv", "Mutex", "--hint", "Missing").exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(infer("--types", "--budget", "0").exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(infer("--types", "--out", file("proof.txt")).err()).contains("cannot hold a module");
    assertThat(Run.of("infer", folder.toString(), "--types").err()).contains("is a folder");
  }

  @Test
  void outNeverGoesOverAnInputOrAFileOfTheUser() throws IOException {
    Path notes = Files.writeString(folder.resolve("Notes.tla"), "mine");

    assertThat(infer("--types", "--out", file("Lock.tla")).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(infer("--types", "--out", notes.toString()).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(folder.resolve("Lock.tla")).hasContent(LOCK);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void outReplacesItsOwnAnswerUntilThatIsEdited() throws IOException {
    Path proof = folder.resolve("Proof.tla");
    assertThat(infer("--types", "--out", proof.toString()).exit()).isEqualTo(Exit.PROVED);
    assertThat(infer("--inv", "Mutex", "--out", proof.toString()).exit()).isEqualTo(Exit.PROVED);
    assertThat(Files.readString(proof)).contains("MODULE Proof", "Lemma1");
    assertThat(Run.check(proof).exit()).isEqualTo(Exit.PROVED);

    String edited = Files.readString(proof).replace("Lemma1", "Held");
    Files.writeString(proof, edited);

    assertThat(infer("--types", "--out", proof.toString()).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(proof).hasContent(edited);
  }

  @Test
  void aStringOfTheSpecStaysTextInThePage() throws IOException {
    assertThat(infer("--inv", "Mutex", "--html", file("proved.html")).exit())
        .isEqualTo(Exit.PROVED);
    assertThat(infer("--inv", "Unused", "--html", file("refuted.html")).exit())
        .isEqualTo(Exit.REFUTED);

    for (String page : new String[] {"proved.html", "refuted.html"}) {
      assertThat(Files.readString(folder.resolve(page)))
          .contains("&lt;b&gt;")
          .doesNotContain("\"<b>", "&quot;<b>");
    }
  }
}
