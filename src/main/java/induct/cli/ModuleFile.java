package induct.cli;

import static induct.command.Misuse.misuse;

import com.google.common.hash.Hashing;
import induct.spec.ExprPrinter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The file to which {@code infer --out} writes. It only ever replaces one that was written so. */
record ModuleFile(Path path) {

  String moduleName() {
    String file = String.valueOf(path.getFileName());
    String name = file.replaceFirst("\\.tla$", "");
    if (name.equals(file) || !ExprPrinter.isIdentifier(name)) {
      throw misuse(
          "--out " + path + " cannot hold a module",
          "Give a module's name and .tla, as in --out Proof.tla.");
    }
    return name;
  }

  /** Refuses to stand for an input or for a file of the user's, and removes an earlier answer. */
  void prepare(List<Path> inputs) {
    if (inputs.stream()
        .anyMatch(input -> String.valueOf(input.getFileName()).equals(moduleName() + ".tla"))) {
      throw misuse(
          "--out " + path + " has the name of an input module", "Give --out a name of its own.");
    }
    try {
      if (Files.exists(path)
          && !(Files.isRegularFile(path) && (Files.size(path) == 0 || isEarlierAnswer(inputs)))) {
        throw misuse(
            "--out " + path + " would replace a file that infer did not write",
            "Give --out a new name, or remove that file.");
      }
    } catch (IOException e) {
      throw ReportFile.unwritable("--out", path, e);
    }
    new ReportFile("--out", path).clear();
  }

  private boolean isEarlierAnswer(List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(path, input)) {
        return false;
      }
    }
    String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
    int end = text.lastIndexOf("\\* ");
    return end >= 0 && text.equals(marked(text.substring(0, end)));
  }

  void write(String module) {
    new ReportFile("--out", path).write(marked(module));
  }

  /** The checksum tells a file that the user has edited since. */
  private static String marked(String module) {
    return module
        + "\\* Written by induct infer ("
        + Hashing.crc32().hashString(module, StandardCharsets.UTF_8)
        + ")\n";
  }
}
