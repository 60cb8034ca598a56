package induct.cli;

import static induct.command.Misuse.misuse;

import induct.lsp.Flags;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code induct check} that an editor's settings may hold. */
@Command
final class EditorOptions {
  @Mixin private GoalOptions goal = new GoalOptions();
  @Mixin private EffortOptions effort = new EffortOptions();

  @Option(names = "--all")
  private boolean all;

  /** A later flag prevails, so that a module's own can replace one that is for all. */
  static Flags parse(List<String> words, Path folder) {
    EditorOptions options = new EditorOptions();
    try {
      new CommandLine(options)
          .registerConverter(Path.class, text -> folder.resolve(Commands.path(text)).normalize())
          .setExpandAtFiles(false)
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(words.toArray(new String[0]));
    } catch (ParameterException mistake) {
      throw misuse(
          "the settings have a bad flag: " + mistake.getMessage(),
          "They take the flags of 'induct check' that say what to prove and how, with each word as a"
              + " string of its own.");
    }
    return options.flags();
  }

  private Flags flags() {
    if (effort.watches() || effort.isSharded()) {
      throw misuse(
          "--watch and --shard have no use in an editor", "Remove them from the settings.");
    }
    return new Flags(
        goal.request().withAll(all), effort.settings(/* repeated= */ true), effort::limit);
  }
}
