package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ClassLoadingTest {
  @Test
  void aCheckWithoutReportFilesLoadsNoLibraryForThem() throws Exception {
    Shell.Output output =
        Shell.run(
            "induct check TooWeak.tla --inv TypeOK,Mutex",
            Path.of("src/test/resources/reports"),
            "-verbose:class");
    assertThat(output.text().lines())
        .anyMatch(line -> line.contains("induct.report.TerminalReport"))
        .noneMatch(line -> line.contains("com.google.gson") || line.contains("org.eclipse.elk"));
  }
}
