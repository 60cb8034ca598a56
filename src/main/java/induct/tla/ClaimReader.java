package induct.tla;

import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.InputException;
import induct.spec.Named;
import induct.spec.Source;
import induct.spec.Warning;
import induct.tla.Names.Mention;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.AssumeNode;
import tla2sany.semantic.LevelConstants;

/**
 * Settles what to check. Flags come first, then a configuration that was asked for, the module's
 * own theorems, the configuration beside it, and last the theorems that it inherits.
 */
final class ClaimReader {
  private final Modules modules;
  private final Request request;
  private final Consumer<Path> onFile;
  private final Path beside;
  private final Translator translator;
  private final Names names;
  private final Levels levels = new Levels();
  private final List<Source> sources;
  private Optional<Configuration> configuration = Optional.empty();
  private @Nullable TheoremGoals theorems;

  ClaimReader(Path file, Modules modules, Request request, Consumer<Path> onFile) {
    this.modules = modules;
    this.request = request;
    this.onFile = onFile;
    this.beside = file.resolveSibling(modules.root().name() + ".cfg");
    this.translator = new Translator(modules);
    this.names = new Names(modules, translator);
    this.sources = new ArrayList<>(modules.sources());
  }

  Input read() {
    if (request.fixed() && request.config().isEmpty() && !Files.isRegularFile(beside)) {
      throw new InputException(
          Optional.empty(),
          "--fixed needs a configuration to take values from",
          "Name one with --config.");
    } else if (request.fixed() || request.config().isPresent()) {
      configuration = Optional.of(readConfiguration(request.config().orElse(beside)));
    }
    // Fixed values may replace definitions, so they come before any translation.
    Optional<ConfiguredConstants> fixed =
        request.fixed() ? Optional.of(configuredConstants()) : Optional.empty();
    List<Goal> goals = goals();
    ConfiguredConstants values = fixed.orElseGet(this::configuredConstants);
    List<Constant> constants =
        Stream.concat(translator.constants().values().stream(), values.constants().stream())
            .toList();
    List<Named> assumptions = goals.isEmpty() ? List.of() : assumptions(values);
    List<Expr> expressions =
        request.expressions().stream()
            .map(text -> translator.translate(modules.expression("expression", text)))
            .toList();
    List<Claim> claims =
        goals.stream().map(goal -> claim(goal, constants, assumptions, values)).toList();
    return new Input(
        modules.root().name(),
        claims,
        constants,
        translator.variables(),
        expressions,
        List.copyOf(sources));
  }

  private List<Goal> goals() {
    if (!request.invariants().isEmpty()) {
      List<Named> invariants = predicates(flags("--inv", request.invariants()));
      return List.of(new Goal(behaviour(), invariants, List.of(), List.of()));
    }
    List<Goal> goals = configuredGoal();
    if (goals.isEmpty()) {
      goals =
          theorems()
              .goals(
                  theorem -> theorem.module().equals(modules.root().name()),
                  givenBehaviour(),
                  this::usualBehaviour);
    }
    if (goals.isEmpty() && adoptConfigurationBeside()) {
      goals = configuredGoal();
    }
    return goals.isEmpty()
        ? theorems().goals(theorem -> true, givenBehaviour(), this::usualBehaviour)
        : goals;
  }

  private List<Goal> configuredGoal() {
    return configuration.filter(config -> !config.all("INVARIANT").isEmpty()).stream()
        .map(
            config ->
                new Goal(
                    behaviour(),
                    predicates(config.all("INVARIANT")),
                    List.of(),
                    List.of("The goal comes from " + config.source().fileName() + ".")))
        .toList();
  }

  private Behaviour behaviour() {
    return givenBehaviour()
        .or(this::usualBehaviour)
        .or(
            () ->
                Optional.of(theorems().behaviours())
                    .filter(all -> all.size() == 1)
                    .map(all -> all.get(0)))
        .or(() -> adoptConfigurationBeside() ? givenBehaviour() : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    Optional.of(modules.places().of(Syntax.header(modules.root().tree()))),
                    "module " + modules.root().name() + " defines neither Spec nor Init and Next",
                    "Name the behaviour formula with --spec, or its parts with --init and"
                        + " --next."));
  }

  private Optional<Behaviour> givenBehaviour() {
    if (request.spec().isPresent()) {
      return Optional.of(specification(Mention.flag("--spec", request.spec().get())));
    }
    Optional<Mention> init = request.init().map(name -> Mention.flag("--init", name));
    Optional<Mention> next = request.next().map(name -> Mention.flag("--next", name));
    Optional<Mention> spec = configured("SPECIFICATION");
    if (init.isEmpty() && next.isEmpty() && spec.isPresent()) {
      if (configured("INIT").or(() -> configured("NEXT")).isPresent()) {
        throw new InputException(
            spec.get().place(),
            "the configuration has both SPECIFICATION and INIT or NEXT",
            "Keep one or the other.");
      }
      return spec.map(this::specification);
    }
    init = init.or(() -> configured("INIT"));
    next = next.or(() -> configured("NEXT"));
    return init.isEmpty() && next.isEmpty() ? Optional.empty() : Optional.of(fromParts(init, next));
  }

  private Optional<Behaviour> usualBehaviour() {
    if (names.isDefined("Spec")) {
      return Optional.of(specification(Mention.flag("--spec", "Spec")));
    }
    return names.isDefined("Init") && names.isDefined("Next")
        ? Optional.of(fromParts(Optional.empty(), Optional.empty()))
        : Optional.empty();
  }

  private Behaviour fromParts(Optional<Mention> init, Optional<Mention> next) {
    return Behaviour.of(
        names.formula(init.orElse(Mention.flag("--init", "Init")), LevelConstants.VariableLevel),
        names.formula(next.orElse(Mention.flag("--next", "Next")), LevelConstants.ActionLevel));
  }

  private Behaviour specification(Mention name) {
    Named formula = names.formula(name, LevelConstants.TemporalLevel);
    return Behaviour.read(formula, levels)
        .orElseThrow(
            () ->
                new InputException(
                    Optional.of(formula.span()),
                    name.text() + " is not a conjunction of the form Init /\\ [][Next]_vars",
                    "Name another formula with --spec, or the two parts with --init and --next."
                        + " Under \\EE, check the inner specification."));
  }

  private List<Named> assumptions(ConfiguredConstants values) {
    List<Named> assumptions = new ArrayList<>();
    for (AssumeNode node : new LinkedHashSet<>(List.of(modules.root().node().getAssumptions()))) {
      String name =
          node.getDef() != null
              ? Nodes.name(node.getDef())
              : Places.label(modules.places().of(node.getAssume()));
      if (node.getAssume().getLevel() != LevelConstants.ConstantLevel) {
        modules
            .warnings()
            .add(
                new Warning(
                    Optional.of(modules.places().of(node)),
                    "This axiom mentions variables, so it is not used."));
      } else {
        assumptions.add(
            new Named(name, translator.translate(node.getAssume()), modules.places().of(node)));
      }
    }
    flags("--assume", request.assumptions())
        .forEach(text -> assumptions.add(names.formula(text, LevelConstants.ConstantLevel)));
    assumptions.addAll(values.assumptions());
    return List.copyOf(assumptions);
  }

  private Claim claim(
      Goal goal, List<Constant> constants, List<Named> assumptions, ConfiguredConstants values) {
    Behaviour behaviour = goal.behaviour();
    List<String> notes = new ArrayList<>(goal.notes());
    if (configuration.isPresent()) {
      if (configured("INVARIANT").isEmpty() && request.invariants().isEmpty()) {
        notes.add(configuration.get().source().fileName() + " names no INVARIANT.");
      }
      notes.addAll(values.notes(configuration.get()));
    }
    notes.addAll(modules.notes());
    behaviour.note().ifPresent(notes::add);
    return new Claim(
        modules.root().name(),
        sources.get(0),
        behaviour.name(),
        constants,
        translator.variables(),
        assumptions,
        behaviour.init(),
        behaviour.next(),
        behaviour.subscript(),
        goal.invariants(),
        request.implied().isEmpty()
            ? goal.implied()
            : predicates(flags("--implies", request.implied())),
        Collections.unmodifiableMap(values.hints()),
        request.fixed(),
        List.copyOf(notes),
        List.copyOf(modules.warnings()));
  }

  private ConfiguredConstants configuredConstants() {
    return new ConfiguredConstants(
        configuration.map(Configuration::assignments).orElse(List.of()),
        request.fixed(),
        names,
        translator);
  }

  private boolean adoptConfigurationBeside() {
    if (configuration.isPresent()) {
      return false;
    } else if (!Files.isRegularFile(beside)) {
      onFile.accept(beside);
      return false;
    }
    configuration = Optional.of(readConfiguration(beside));
    return true;
  }

  private Configuration readConfiguration(Path file) {
    onFile.accept(file);
    Source source = TextFiles.read(file);
    sources.add(source);
    return ConfigurationParser.parse(source);
  }

  private Optional<Mention> configured(String keyword) {
    return configuration.flatMap(config -> config.one(keyword));
  }

  private TheoremGoals theorems() {
    if (theorems == null) {
      theorems = new TheoremGoals(new TheoremReader(modules, translator, levels).read());
    }
    return theorems;
  }

  private List<Named> predicates(List<Mention> mentions) {
    return mentions.stream()
        .map(name -> names.formula(name, LevelConstants.VariableLevel))
        .toList();
  }

  private static List<Mention> flags(String flag, List<String> texts) {
    return texts.stream().map(text -> Mention.flag(flag, text)).toList();
  }
}
