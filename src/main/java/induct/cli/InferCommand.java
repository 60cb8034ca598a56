package induct.cli;

import induct.api.Infer;
import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Subcommand;
import induct.command.Terminal;
import induct.infer.Inference;
import induct.report.InferenceReport;
import induct.verify.ProofStore;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code induct infer}. */
@Command(
    description = {
      "Find an inductive invariant for a safety property, and prove it.",
      "The goal is chosen as for 'induct check', but need not be inductive.%n"
    })
final class InferCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "A .tla module.")
  private Path path = Path.of("");

  @Mixin private GoalOptions goal = new GoalOptions();

  @Option(
      names = "--hint",
      paramLabel = "NAME,...",
      description = "State predicates to take as lemmas, if they hold, or as atoms.")
  private List<String> hints = new ArrayList<>();

  @Option(names = "--types", description = "Find only the type invariant; no goal is needed.")
  private boolean types;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "End the run by then, and report what is known (default: 300).")
  private @Nullable Double budget;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many obligations to work on at a time (default: one for each processor).")
  private @Nullable Integer jobs;

  @Option(names = "--no-cache", description = "Neither read nor write the proof cache.")
  private boolean noCache;

  @Option(
      names = "--out",
      paramLabel = "FILE.tla",
      description = "Write a module that extends the spec and states what was proved.")
  private @Nullable Path out;

  @Option(names = "--json", paramLabel = "FILE", description = "Write the results as JSON.")
  private @Nullable Path json;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a self-contained page.")
  private @Nullable Path html;

  @Option(
      names = "--itf",
      paramLabel = "DIR",
      description = "Write the trace, or each counterexample, in the Informal Trace Format.")
  private @Nullable Path itf;

  @Override
  public Exit run(Invocation invocation) {
    Supplier<Duration> startUp = invocation.startUp().age();
    long start = System.nanoTime();
    Terminal terminal = invocation.terminal();
    Optional<ModuleFile> module = Optional.ofNullable(out).map(ModuleFile::new);
    Optional<ReportFile> jsonFile =
        Optional.ofNullable(json).map(file -> new ReportFile("--json", file));
    Optional<ReportFile> htmlFile =
        Optional.ofNullable(html).map(file -> new ReportFile("--html", file));
    ProgressLine progress = new ProgressLine(terminal);
    Infer infer =
        configured().progress(state -> progress.search(String.valueOf(path.getFileName()), state));
    module.ifPresent(file -> infer.moduleName(file.moduleName()).inputs(file::prepare));
    ReportOptions.prepare(
        Stream.concat(jsonFile.stream(), htmlFile.stream()).toList(), goal.inputs(List.of(path)));
    Optional.ofNullable(itf).map(ReportFolder::traces).ifPresent(ReportFolder::clear);
    invocation.interruption().onCancel(infer::cancel);
    Inference found;
    try {
      found = infer.run();
    } catch (CancellationException beforeReading) {
      terminal.err().println("induct: interrupted");
      return Exit.UNDECIDED;
    } finally {
      progress.finish();
    }
    Duration time = startUp.get().plusNanos(System.nanoTime() - start);
    terminal.out().print(InferenceReport.terminal(found, time, terminal.outStyle()));
    module.ifPresent(file -> found.module().ifPresent(file::write));
    jsonFile.ifPresent(file -> file.write(InferenceReport.json(found, time)));
    htmlFile.ifPresent(file -> file.write(InferenceReport.html(found, time)));
    Optional.ofNullable(itf)
        .ifPresent(
            folder ->
                InferenceReport.itf(found, time)
                    .forEach(
                        (name, text) -> new ReportFile("--itf", folder.resolve(name)).write(text)));
    if (invocation.interruption().isCancelled()) {
      terminal.err().println("induct: interrupted");
    }
    return Exit.of(found.verdict());
  }

  private Infer configured() {
    Infer infer =
        Infer.of(path)
            .request(goal.request())
            .hints(GoalOptions.names("--hint", hints))
            .typesOnly(types);
    Optional.ofNullable(budget)
        .map(given -> EffortOptions.time("--budget", given))
        .ifPresent(infer::budget);
    Optional.ofNullable(jobs).map(EffortOptions::workers).ifPresent(infer::jobs);
    return noCache ? infer : infer.cache(ProofStore.ofUser());
  }
}
