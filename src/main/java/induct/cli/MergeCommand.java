package induct.cli;

import static induct.command.Misuse.misuse;

import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Subcommand;
import induct.report.MergedReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Join the JSON reports of 'induct check --shard' into one verdict.",
      "Only all the shards of one and the same input can be proved.%n"
    })
final class MergeCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The JSON report of one shard.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", paramLabel = "FILE", description = "Write the joined results as JSON.")
  private @Nullable Path json;

  @Override
  public Exit run(Invocation invocation) {
    Optional<ReportFile> output =
        Optional.ofNullable(json).map(path -> new ReportFile("--json", path));
    output.ifPresent(file -> file.protect(files));
    output.ifPresent(ReportFile::clear);
    Map<String, String> shards = new LinkedHashMap<>();
    for (Path file : files) {
      if (shards.put(file.toString(), read(file)) != null) {
        throw misuse(file + " is given twice", "Give the report of each shard once.");
      }
    }
    MergedReport merged = MergedReport.of(shards);
    invocation.terminal().out().print(merged.terminal(invocation.terminal().outStyle()));
    output.ifPresent(file -> file.write(merged.json()));
    return Exit.of(merged.verdict());
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw misuse(
          "cannot read " + file,
          "Give the files that 'induct check --shard K/N --json FILE' wrote.");
    }
  }
}
