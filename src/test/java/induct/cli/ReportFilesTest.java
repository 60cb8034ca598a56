package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import induct.command.Exit;
import induct.testing.Locks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTest {
  @TempDir Path folder;

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  private List<String> namesIn(String name) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void everyFormatIsWrittenAndNoDraftIsLeft() throws IOException {
    Run run =
        Run.check(
            Locks.refuted(folder, "Lock"),
            "--json",
            at("new/r.json"),
            "--junit",
            at("new/r.xml"),
            "--html",
            at("new/r.html"));
    assertThat(run.exit()).isEqualTo(Exit.REFUTED);
    assertThat(namesIn("new")).containsExactlyInAnyOrder("r.json", "r.xml", "r.html");
    assertThat(Run.verdict(folder.resolve("new/r.json"))).isEqualTo("refuted");
    assertThat(folder.resolve("new/r.xml")).content().contains("<failure");
    assertThat(folder.resolve("new/r.html")).content().contains("Mutex");
  }

  @Test
  void anEarlierReportDoesNotSurviveARunThatFails() throws IOException {
    Locks.proved(folder, "Good");
    assertThat(Run.check(folder, "--json", at("r.json")).exit()).isEqualTo(Exit.PROVED);
    Locks.broken(folder, "Bad");
    assertThat(Run.check(folder, "--json", at("r.json")).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(folder.resolve("r.json")).doesNotExist();
  }

  @Test
  void earlierTracesAndQueriesGoButOtherFilesStay() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("out")).resolve("mine.itf.json"),
        "{\"vars\": [\"induct\"]}");
    Files.writeString(folder.resolve("out/mine.smt2"), "; for induct\n(check-sat)");
    Run.check(Locks.refuted(folder, "Old"), "--itf", at("out"), "--smt", at("out"));
    assertThat(namesIn("out"))
        .anyMatch(name -> name.matches("Old.*itf.json"))
        .anyMatch(name -> name.matches(".*Mutex.*smt2"));
    Run.check(folder.resolve("Missing.tla"), "--itf", at("out"), "--smt", at("out"));
    assertThat(namesIn("out")).containsExactlyInAnyOrder("mine.itf.json", "mine.smt2");
  }

  @Test
  void noReportGoesOverAnInput() throws IOException {
    Path lock = Locks.proved(folder, "Lock");
    String text = Files.readString(lock);
    Path model = Files.writeString(folder.resolve("model"), "SPECIFICATION Spec INVARIANT Strong");
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), lock);
    for (Path report : List.of(lock, link, model, folder.resolve("Other.TLA"), folder)) {
      Run run = Run.check(lock, "--config", model.toString(), "--json", report.toString());
      assertThat(run.exit()).as("%s", report).isEqualTo(Exit.BAD_INPUT);
    }
    assertThat(lock).hasContent(text);
    assertThat(model).exists();
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("real.json"));
    Run.check(Locks.proved(folder, "Lock"), "--json", link.toString());
    assertThat(link).isSymbolicLink();
    assertThat(Run.verdict(folder.resolve("real.json"))).isEqualTo("proved");
  }

  @Test
  void aPlaceThatCannotServeIsRefusedBeforeTheWork() throws IOException {
    Path lock = Locks.proved(folder, "Lock");
    Run blocked = Run.check(lock, "--json", at("Lock.tla/r.json"));
    assertThat(blocked.err()).contains("cannot write to");
    assertThat(blocked.out()).isEmpty();
    assertThat(Run.check(lock, "--json", at("r"), "--html", at("./r")).err())
        .contains("two reports");
  }
}
