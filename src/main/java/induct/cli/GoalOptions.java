package induct.cli;

import static induct.command.Misuse.misuse;

import induct.tla.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to prove. */
final class GoalOptions {
  @Option(
      names = "-I",
      paramLabel = "DIR",
      description = "Where else to look for modules: a folder or a jar. May be repeated.")
  private List<Path> includes = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A TLC configuration that names the spec and the invariants.")
  private @Nullable Path config;

  @Option(
      names = "--fixed",
      description = "Prove only for the configuration's values of the constants.")
  private boolean fixed;

  @Option(
      names = "--assume-config",
      description = "Assume what the configuration's values show, but not their sizes.")
  private boolean assumeConfig;

  @Option(
      names = "--spec",
      paramLabel = "NAME",
      description = "The behaviour formula (default: Spec).")
  private @Nullable String spec;

  @Option(
      names = "--init",
      paramLabel = "NAME",
      description = "The initial predicate, in place of the behaviour formula's.")
  private @Nullable String init;

  @Option(names = "--next", paramLabel = "NAME", description = "The next-state action, likewise.")
  private @Nullable String next;

  @Option(
      names = "--inv",
      paramLabel = "A,B",
      description = "Predicates that together must be inductive.")
  private List<String> invariants = new ArrayList<>();

  @Option(
      names = "--implies",
      paramLabel = "P,Q",
      description = "Predicates that must follow from them, in order.")
  private List<String> implied = new ArrayList<>();

  @Option(
      names = "--property",
      paramLabel = "P,Q",
      description =
          "Temporal formulas whose safety part must hold too: action properties and refinements.")
  private List<String> properties = new ArrayList<>();

  @Option(
      names = "--assume",
      paramLabel = "EXPR",
      description = "One more assumption about the constants. May be repeated.")
  private List<String> assumptions = new ArrayList<>();

  /** The modules, and the other files and folders that the options name. */
  List<Path> inputs(List<Path> modules) {
    return Stream.of(modules, includes, config().stream().toList()).flatMap(List::stream).toList();
  }

  private Optional<Path> config() {
    return Optional.ofNullable(config);
  }

  Request request() {
    if (spec != null && (init != null || next != null)) {
      throw misuse(
          "--spec cannot be combined with --init or --next",
          "Give either --spec, or --init and --next.");
    }
    for (Path include : includes) {
      if (!Files.exists(include)) {
        throw misuse(
            "-I " + include + " does not exist", "Give a folder or a jar that holds modules.");
      }
    }
    return new Request(
        includes,
        config(),
        fixed,
        Optional.ofNullable(spec),
        Optional.ofNullable(init),
        Optional.ofNullable(next),
        names("--inv", invariants),
        names("--implies", implied),
        assumptions,
        List.of(),
        assumeConfig,
        names("--property", properties),
        false,
        Map.of());
  }

  /** An empty name is refused, since an unset shell variable must not change the goal. */
  static List<String> names(String option, List<String> lists) {
    List<String> names = new ArrayList<>();
    for (String list : lists) {
      for (String name : list.split(",", -1)) {
        if (name.isBlank()) {
          throw misuse(
              option + " has an empty name in '" + list + "'",
              "Part the names by commas, as in " + option + " A,B.");
        }
        names.add(name.strip());
      }
    }
    return names;
  }
}
