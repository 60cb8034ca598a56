package induct.cli;

import induct.api.Check;
import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Subcommand;
import induct.tla.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Prove the invariants of modules, or refute them.",
      "Without --inv or --config, the goals are those of the module's theorems, or else of the .cfg"
          + " file beside it.%n"
    })
final class CheckCommand implements Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A .tla module, or a folder: every module in it that states a goal.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private GoalOptions goal = new GoalOptions();

  @Option(
      names = "--all",
      description = "Also prove every other safety claim that is stated, and every assert.")
  private boolean all;

  @Mixin private EffortOptions effort = new EffortOptions();
  @Mixin private ReportOptions reports = new ReportOptions();

  @Override
  public Exit run(Invocation invocation) {
    List<Path> inputs = goal.inputs(paths);
    reports.prepare(inputs);
    Request request = goal.request().withAll(all);
    Consumer<Check> settings = effort.settings(effort.watches());
    Function<Consumer<Path>, CheckRun> newRun =
        onFile -> {
          Check check = Check.of(paths).request(request);
          settings.accept(check);
          reports.smtFolder().ifPresent(check::smtFolder);
          return new CheckRun(check, invocation.terminal(), reports, onFile);
        };
    if (effort.watches()) {
      return new Watch(invocation, inputs, reports, newRun).run();
    }
    CheckRun run = newRun.apply(file -> {});
    invocation.interruption().onCancel(run::interrupt);
    return run.run(invocation.startUp().age());
  }
}
