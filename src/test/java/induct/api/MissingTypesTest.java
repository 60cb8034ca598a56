package induct.api;

import static org.assertj.core.api.Assertions.assertThat;

import induct.report.JsonReport;
import induct.report.Style;
import induct.report.TerminalReport;
import induct.tla.Request;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MissingTypesTest {
  @TempDir Path folder;

  private Findings check(String invariant) throws IOException {
    Path module =
        Files.writeString(
            folder.resolve("Lamps.tla"),
            """
        ---- MODULE Lamps ----
        CONSTANT Room
        VARIABLES lamp, fuse
        Init == lamp = [r \\in Room |-> "off"] /\\ fuse = FALSE
        Next == \\E r \\in Room : lamp[r] = "off" /\\ lamp' = [lamp EXCEPT ![r] = "on"] /\\ fuse' = ~fuse
        Inv == %s
        ====
        """
                .formatted(invariant));
    return Check.of(module).request(Request.DEFAULT.withInvariants(List.of("Inv"))).run();
  }

  @Test
  void anOpenObligationNamesTheTypeThatProvesIt() throws IOException {
    String whole = "(\\A r \\in Room : lamp[r] # \"broken\")";
    String type = "lamp \\in [Room -> {\"off\", \"on\"}]";
    Findings findings = check(whole);

    assertThat(findings.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(TerminalReport.render(findings.claims().get(0), Style.PLAIN))
        .contains("reason: lamp has no type", type, "--types")
        .doesNotContain("fuse");
    assertThat(JsonReport.render(findings.claims())).contains("\"missingTypes\"");
    assertThat(check(type + " /\\ " + whole).verdict()).isEqualTo(Verdict.PROVED);
  }

  @Test
  void whatHoldsWithoutATypeIsStillProved() throws IOException {
    assertThat(check("fuse \\in BOOLEAN").verdict()).isEqualTo(Verdict.PROVED);
  }
}
