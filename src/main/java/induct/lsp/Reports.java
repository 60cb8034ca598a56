package induct.lsp;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import induct.host.AtomicFile;
import induct.report.Checked;
import induct.report.HtmlReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The HTML reports of a server, in a private folder that lasts as long as it does. */
final class Reports {
  private Optional<Path> folder = Optional.empty();

  /** Replaces the module's earlier report. The calling thread needs a large stack. */
  synchronized Path write(Path module, List<Checked> claims) throws IOException {
    if (folder.filter(Files::isDirectory).isEmpty()) {
      folder = Optional.of(Files.createTempDirectory("induct-reports"));
    }
    Path own = folder.orElseThrow().resolve(Integer.toHexString(module.hashCode()));
    Path page =
        Files.createDirectories(own).resolve(MoreFiles.getNameWithoutExtension(module) + ".html");
    AtomicFile.write(page, HtmlReport.render(claims).getBytes(StandardCharsets.UTF_8));
    return page;
  }

  synchronized void delete() {
    try {
      if (folder.isPresent()) {
        MoreFiles.deleteRecursively(folder.get(), RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException leftBehind) {
      // The system clears its temporary files in time.
    }
  }
}
