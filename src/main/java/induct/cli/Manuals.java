package induct.cli;

import com.google.common.collect.ImmutableMap;
import induct.command.Exit;
import induct.host.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the man page and the shell completion from the grammar, so that they cannot go stale. */
public final class Manuals {
  private static final Map<String, String> ENVIRONMENT =
      ImmutableMap.of(
          "INDUCT_CACHE", "The folder for proofs and other files that can be made again.",
          "INDUCT_JAVA_OPTS", "More options for the JVM, such as -Xmx8g.",
          "INDUCT_CDS", "With the value off, the launcher makes and uses no class-data archive.",
          "INDUCT_Z3", "A folder that holds the libraries of another Z3 build.",
          "INDUCT_DEBUG", "If set, an internal error shows its stack trace.",
          "NO_COLOR", "If not empty, there is no colour.");

  private Manuals() {}

  /** Run by the build, with the archive's {@code share} folder. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    Path pages = Files.createDirectories(share.resolve("man/man1"));
    Files.writeString(pages.resolve("induct.1"), manPage());
    Path completions = Files.createDirectories(share.resolve("bash-completion/completions"));
    Files.writeString(completions.resolve("induct"), completion());
  }

  /** A script for bash and zsh. */
  static String completion() {
    return AutoComplete.bash("induct", Commands.grammar());
  }

  static String manPage() {
    CommandSpec root = Commands.grammar().getCommandSpec();
    StringBuilder page = new StringBuilder();
    page.append(".TH INDUCT 1 \"\" \"induct " + Build.version() + "\"\n");
    page.append(".SH NAME\ninduct \\- prove inductive invariants of TLA+ specifications\n");
    page.append(".SH SYNOPSIS\n");
    for (CommandLine command : root.subcommands().values()) {
      page.append(text(command.getHelp().synopsis(0).strip())).append(".br\n");
    }
    page.append(".SH DESCRIPTION\n").append(text(root.usageMessage().description()));
    root.subcommands().values().forEach(command -> section(page, command.getCommandSpec()));
    page.append(".SH EXIT STATUS\n");
    Exit.meanings().forEach((code, meaning) -> item(page, code, meaning));
    page.append(".SH ENVIRONMENT\n");
    ENVIRONMENT.forEach((name, meaning) -> item(page, name, meaning));
    return page.toString();
  }

  private static void section(StringBuilder page, CommandSpec command) {
    page.append(".SS ").append(text(command.qualifiedName()));
    page.append(text(command.usageMessage().description()));
    for (ArgSpec argument : command.args()) {
      String label = argument.arity().max() > 0 ? argument.paramLabel() : "";
      String names = argument instanceof OptionSpec option ? String.join(", ", option.names()) : "";
      item(page, (names + " " + label).strip(), argument.description());
    }
  }

  private static void item(StringBuilder page, String term, String... description) {
    page.append(".TP\n.B ").append(text(term)).append(text(description));
  }

  /**
   * Escapes text for roff. Each line starts with a zero-width escape, so none is read as a macro.
   */
  private static String text(String... lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      String plain = line.replace("%n", "").replace("%%", "%").strip();
      text.append("\\&").append(plain.replace("\\", "\\e").replace("-", "\\-")).append('\n');
    }
    return text.toString();
  }
}
