package induct.cli;

import induct.bench.BenchCommand;
import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Misuse;
import induct.command.Subcommand;
import induct.command.Terminal;
import induct.host.Build;
import induct.solver.Z3Library;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line and runs the command that it names. */
final class Commands {
  /** The commands, in the order of the help page. */
  private enum Verb {
    CHECK,
    INFER,
    LSP,
    MERGE,
    BENCH;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Commands() {}

  static Exit run(Invocation invocation, List<String> arguments) {
    return ErrorHandler.guard(invocation.terminal(), () -> dispatch(invocation, arguments));
  }

  /** The whole grammar, for help pages and shell completion. */
  static CommandLine grammar() {
    return grammar(List.of(Verb.values()));
  }

  private static CommandLine grammar(List<Verb> verbs) {
    CommandSpec root = CommandSpec.create().name("induct").mixinStandardHelpOptions(true);
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description(
            "Proves that an invariant of a TLA+ specification is inductive for every value of its"
                + " constants, or shows the smallest counterexample.")
        .footer("%nRun 'induct COMMAND --help' for the options of a command.");
    CommandLine line = new CommandLine(root);
    verbs.forEach(verb -> line.addSubcommand(verb.word(), describe(verb)));
    return line.registerConverter(Path.class, Commands::path)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  private static CommandLine describe(Verb verb) {
    CommandLine command =
        new CommandLine(
            switch (verb) {
              case CHECK -> new CheckCommand();
              case INFER -> new InferCommand();
              case LSP -> new LspCommand();
              case MERGE -> new MergeCommand();
              case BENCH -> new BenchCommand();
            });
    OptionSpec help =
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build();
    command
        .getCommandSpec()
        .addOption(help)
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true);
    return command;
  }

  private static String help(CommandLine command, Ansi ansi) {
    CommandSpec spec = command.getCommandSpec();
    if (!(spec.userObject() instanceof BenchCommand || spec.userObject() instanceof LspCommand)) {
      spec.usageMessage().exitCodeListHeading("%nExit codes:%n").exitCodeList(Exit.meanings());
    }
    return command.setSeparator(" ").getUsageMessage(ansi);
  }

  private static Exit dispatch(Invocation invocation, List<String> arguments) {
    Terminal terminal = invocation.terminal();
    // picocli's reflection slows start-up, so only the command that is named is described to it.
    List<Verb> named =
        Stream.of(Verb.values()).filter(verb -> arguments.indexOf(verb.word()) == 0).toList();
    CommandLine line = named.isEmpty() ? grammar() : grammar(named);
    ParseResult parsed = parse(line, arguments);
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      terminal.out().println("induct " + Build.identity() + " with " + Z3Library.version());
      return Exit.PROVED;
    } else if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
      Ansi ansi = terminal.outStyle().colour() ? Ansi.ON : Ansi.OFF;
      terminal.out().print(help(command.commandSpec().commandLine(), ansi));
      return Exit.PROVED;
    } else if (command.commandSpec().userObject() instanceof Subcommand subcommand) {
      return subcommand.run(invocation);
    }
    terminal.err().print(line.getUsageMessage(Ansi.OFF));
    return Exit.BAD_INPUT;
  }

  private static ParseResult parse(CommandLine line, List<String> arguments) {
    try {
      return line.parseArgs(arguments.toArray(new String[0]));
    } catch (ParameterException mistake) {
      String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
      String advice = "Run '" + command + " --help' for the usage.";
      if (mistake instanceof UnmatchedArgumentException unmatched) {
        advice = suggestion(unmatched) + advice;
      }
      throw Misuse.misuse(String.valueOf(mistake.getMessage()), advice);
    }
  }

  private static String suggestion(UnmatchedArgumentException mistake) {
    List<String> words = mistake.getUnmatched();
    if (mistake.getCommandLine().getParent() == null
        && !words.isEmpty()
        && words.get(0).endsWith(".tla")) {
      return "Did you mean 'induct check " + words.get(0) + "'? ";
    }
    List<String> near = mistake.getSuggestions();
    return near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ";
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(text);
      throw new TypeConversionException(
          ascii
              ? e.getMessage()
              : "Java cannot name "
                  + text
                  + " under this locale; set LC_ALL=C.UTF-8 or use the launcher");
    }
  }
}
