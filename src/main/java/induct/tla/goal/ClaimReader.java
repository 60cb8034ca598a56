package induct.tla.goal;

import com.google.common.base.Suppliers;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.InputException;
import induct.spec.Named;
import induct.spec.NotChecked;
import induct.spec.Source;
import induct.spec.Span;
import induct.spec.Variable;
import induct.spec.Warning;
import induct.tla.Input;
import induct.tla.Request;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Configuration;
import induct.tla.parse.Configuration.Keyword;
import induct.tla.parse.Mention;
import induct.tla.parse.Modules;
import induct.tla.parse.Nodes;
import induct.tla.parse.Syntax;
import induct.tla.translate.Translator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tla2sany.semantic.AssumeNode;
import tla2sany.semantic.ModuleNode;
import util.UniqueString;

/**
 * Settles what to check. Flags come first, then a configuration that was asked for, the module's
 * own theorems, the configuration beside it, and last the theorems that it inherits.
 */
public final class ClaimReader {
  private final Modules modules;
  private final Request request;

  private final Path file;

  private final Translator translator;
  private final NameResolver names;
  private final BehaviourReader behaviours;
  private final TheoremReader theoremReader;
  private final ConfiguredClaims configuredClaims;
  private final List<Source> sources;
  private final Configurations configurations;
  private final Supplier<List<Theorem>> theorems;

  private final List<List<Span>> theoremsOfClaims = new ArrayList<>();

  /** The theorems that the goals come from. */
  private Predicate<Theorem> chosen = theorem -> false;

  public ClaimReader(Path file, Modules modules, Request request, Consumer<Path> onFile) {
    this.modules = modules;
    this.request = request;

    this.file = file;

    this.translator = new Translator(modules);
    this.names = new NameResolver(modules, translator);
    Levels levels = new Levels();

    this.theoremReader = new TheoremReader(modules, translator, levels);
    this.theorems = Suppliers.memoize(theoremReader::read);
    this.behaviours = new BehaviourReader(names, levels, this::statedBehaviour);
    this.configuredClaims = new ConfiguredClaims(names, behaviours, levels);
    this.sources = List.copyOf(modules.sources());
    this.configurations = new Configurations(file, modules, request, onFile, names, translator);
  }

  public Input read() {
    configurations.adoptRequested();
    // Fixed values may replace definitions, so they come before any translation.
    Optional<ConfiguredConstants> fixed =
        request.fixed() ? Optional.of(configurations.constants()) : Optional.empty();
    List<InvarianceGoal> goals = withFurther(goals());
    ConfiguredConstants values = fixed.orElseGet(configurations::constants);
    List<Constant> constants =
        Stream.concat(translator.constants().values().stream(), values.constants().stream())
            .toList();
    List<Named> assumptions = goals.isEmpty() ? List.of() : assumptions(values);
    List<Expr> expressions =
        request.expressions().stream()
            .map(text -> translator.translate(modules.expression("expression", text)))
            .toList();
    List<Claim> claims =
        goals.stream()
            .map(goal -> claim(goal, constants, withPremises(assumptions, goal), values))
            .toList();
    Omissions omissions =
        new Omissions(modules.root().name(), request, goals, translator.variables());
    List<NotChecked> configured = configurations.notChecked(omissions, configuredClaims);
    List<Claim> lemmas = new ArrayList<>();
    List<NotChecked> notChecked = new ArrayList<>();
    List<NotChecked> provedOnTheWay = new ArrayList<>();
    try {
      goals.forEach(goal -> theoremsOfClaims.add(provedBy(goal)));
      for (Theorem theorem : theorems.get()) {
        if ((chosen.test(theorem) && omissions.needsOwnProof(theorem.statement()))
            || omissions.isFurtherLemma(theorem.statement())) {
          lemmas.add(
              LemmaClaims.claim(theorem, claim(goals.get(0), constants, assumptions, values)));
        } else {
          omissions.of(theorem, chosen.test(theorem)).ifPresent(notChecked::add);
          omissions.withInferredTypes(theorem).ifPresent(provedOnTheWay::add);
        }
      }
    } catch (InputException e) {
      // The goal comes from elsewhere, and does not need the theorems.
      notChecked.addAll(theoremReader.unread());
    }
    notChecked.addAll(theoremReader.inInnerModules());
    notChecked.addAll(configured);
    notChecked.addAll(omissions.liveness());
    notChecked.addAll(omissions.assertions());
    return new Input(
        modules.root().name(),
        claims,
        List.copyOf(lemmas),
        List.copyOf(notChecked),
        List.copyOf(provedOnTheWay),
        constants,
        translator.variables(),
        expressions,
        Stream.concat(sources.stream(), configurations.sources().stream()).toList(),
        translator.printer(),
        goals.isEmpty()
            ? new GoalSuggestions(file, request, modules, translator).commands(usedBehaviour())
            : List.of());
  }

  /**
   * For each claim that was {@link #read}, the theorems that it proves; none if they are
   * unreadable.
   */
  public List<List<Span>> theoremsOfClaims() {
    return theoremsOfClaims;
  }

  private List<Span> provedBy(InvarianceGoal goal) {
    List<Variable> variables = translator.variables();
    return theorems.get().stream()
        .filter(
            theorem ->
                goal.proves(theorem.statement(), variables)
                    || theorem
                        .statement()
                        .stated()
                        .filter(it -> goal.takes(it, variables))
                        .isPresent())
        .sorted(Comparator.comparing(theorem -> theorem.statement().stated().isEmpty()))
        .map(Theorem::span)
        .toList();
  }

  /** The module's behaviours, with nothing to prove of them. Requires that it was {@link #read}. */
  public Claim withoutGoal() {
    configurations.adoptBeside();
    InvarianceGoal none = new InvarianceGoal(behaviour(), List.of(), List.of(), List.of());
    ConfiguredConstants values = configurations.constants();
    List<Constant> constants =
        Stream.concat(translator.constants().values().stream(), values.constants().stream())
            .toList();
    return claim(none, constants, withPremises(assumptions(values), none), values);
  }

  /** Whether the root module means the claim's behaviour formula by that formula's name. */
  public boolean namesBehaviourOf(Claim claim) {
    if (!ExprPrinter.isIdentifier(claim.behaviour()) || !names.isDefined(claim.behaviour())) {
      return false;
    }
    Behaviour own =
        new Behaviour(
            claim.behaviour(), claim.init(), claim.next(), claim.subscript(), List.of(), List.of());
    try {
      return behaviours
          .given(Request.DEFAULT.withSpec(claim.behaviour()), Optional.empty())
          .filter(own::sameAs)
          .isPresent();
    } catch (InputException somethingElse) {
      return false;
    }
  }

  /** The named definitions of a module that extends the root. */
  public List<Named> definitionsOf(Source extension, List<String> wanted) {
    ModuleNode module = modules.extension(extension);
    return wanted.stream()
        .map(name -> module.getContext().getSymbol(UniqueString.uniqueStringOf(name)))
        .map(
            symbol ->
                new Named(
                    Nodes.name(symbol),
                    translator.use(symbol, modules.places().of(symbol)),
                    modules.places().of(symbol)))
        .toList();
  }

  /** A formula about the constants or one state, given as a name or as text. */
  public Named predicate(String flag, String text) {
    return names.formula(Mention.flag(flag, text), Level.STATE);
  }

  public ExprPrinter printer() {
    return translator.printer();
  }

  private List<InvarianceGoal> goals() {
    if (!request.invariants().isEmpty()) {
      List<Named> invariants = predicates(flags("--inv", request.invariants()));
      return List.of(new InvarianceGoal(behaviour(), invariants, List.of(), List.of()));
    }
    List<InvarianceGoal> goals = configuredGoal();
    if (goals.isEmpty()) {
      goals = theoremGoals(theorem -> theorem.module().equals(modules.root().name()));
    }
    if (goals.isEmpty() && configurations.adoptBeside()) {
      goals = configuredGoal();
    }
    return goals.isEmpty() ? theoremGoals(theorem -> true) : goals;
  }

  private List<InvarianceGoal> withFurther(List<InvarianceGoal> chosen) {
    FurtherGoals further =
        new FurtherGoals(
            chosen.stream().map(this::withImpliedByFlag).toList(), translator.variables());
    if (!request.properties().isEmpty()) {
      Behaviour behaviour = further.soleBehaviourOr(this::behaviour);
      flags("--property", request.properties())
          .forEach(name -> further.addNamed(behaviour, configuredClaims.property(name)));
    }
    if (request.all()) {
      try {
        further.addTheorems(theorems.get(), this::usedBehaviour);
      } catch (InputException unreadable) {
        // They are listed as not checked.
      }
      configurations
          .fitting()
          .forEach(config -> further.addEntries(config, configuredClaims, this::usedBehaviour));
      if (further.goals().isEmpty()) {
        usedBehaviour().ifPresent(further::addAssertions);
      }
    }
    if (chosen.isEmpty() && !request.implied().isEmpty()) {
      List<Named> implied = predicates(flags("--implies", request.implied()));
      return further.goals().stream().map(goal -> goal.with(List.of(), implied)).toList();
    }
    return further.goals();
  }

  private List<InvarianceGoal> theoremGoals(Predicate<Theorem> counts) {
    TheoremGoals stated = new TheoremGoals(theorems.get());
    boolean byFlags = request.spec().or(request::init).or(request::next).isPresent();
    List<InvarianceGoal> goals =
        byFlags
            ? stated.goalsFor(givenBehaviour().orElseThrow(), counts)
            : stated.goals(counts, givenBehaviour(), behaviours::usual);
    if (!goals.isEmpty()) {
      chosen = counts;
    }
    return goals;
  }

  private InvarianceGoal withImpliedByFlag(InvarianceGoal goal) {
    return request.implied().isEmpty()
        ? goal
        : new InvarianceGoal(
            goal.behaviour(),
            goal.invariants(),
            predicates(flags("--implies", request.implied())),
            goal.notes());
  }

  private List<InvarianceGoal> configuredGoal() {
    return configurations
        .inUse()
        .filter(config -> !config.all(Keyword.INVARIANT).isEmpty())
        .stream()
        .map(
            config ->
                new InvarianceGoal(
                    behaviour(),
                    predicates(config.all(Keyword.INVARIANT)),
                    List.of(),
                    List.of("The goal comes from " + config.source().fileName() + ".")))
        .toList();
  }

  private Behaviour behaviour() {
    return givenBehaviour()
        .or(behaviours::usual)
        .or(this::statedBehaviour)
        .or(() -> configurations.adoptBeside() ? givenBehaviour() : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    Optional.of(modules.places().of(Syntax.header(modules.root().tree()))),
                    "module " + modules.root().name() + " defines neither Spec nor Init and Next",
                    "Name the behaviour formula with --spec, or its parts with --init and"
                        + " --next."));
  }

  /** The names of the user's state predicates, other than the parts of the behaviour formula. */
  public List<String> predicates() {
    return new GoalSuggestions(file, request, modules, translator).predicates(usedBehaviour());
  }

  /** The behaviour formula, where it does no harm that there is none. */
  private Optional<Behaviour> usedBehaviour() {
    try {
      return givenBehaviour().or(behaviours::usual);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Optional<Behaviour> statedBehaviour() {
    return new TheoremGoals(theorems.get()).soleBehaviour();
  }

  private Optional<Behaviour> givenBehaviour() {
    return behaviours.given(request, configurations.inUse());
  }

  private List<Named> assumptions(ConfiguredConstants values) {
    List<Named> assumptions = new ArrayList<>();
    for (AssumeNode node : new LinkedHashSet<>(List.of(modules.root().node().getAssumptions()))) {
      Span span = modules.places().of(node);
      String name =
          node.getDef() != null
              ? Nodes.name(node.getDef())
              : modules.places().of(node.getAssume()).label();
      if (Level.of(node.getAssume()) != Level.CONSTANT) {
        String message = "This axiom mentions variables, so it is not used.";
        modules.warnings().add(new Warning(Optional.of(span), message));
      } else {
        assumptions.add(new Named(name, translator.translate(node.getAssume()), span));
      }
    }
    flags("--assume", request.assumptions())
        .forEach(text -> assumptions.add(names.formula(text, Level.CONSTANT)));
    assumptions.addAll(values.assumptions());
    return List.copyOf(assumptions);
  }

  /** The places of the module's ASSUME statements. */
  public Set<Span> assumed() {
    return Stream.of(modules.root().node().getAssumptions())
        .map(modules.places()::of)
        .collect(Collectors.toSet());
  }

  private static List<Named> withPremises(List<Named> assumptions, InvarianceGoal goal) {
    return Stream.concat(
            assumptions.stream(), goal.behaviour().premises().stream().map(GoalFormulas::named))
        .toList();
  }

  private Claim claim(
      InvarianceGoal goal,
      List<Constant> constants,
      List<Named> assumptions,
      ConfiguredConstants values) {
    Behaviour behaviour = goal.behaviour();
    List<String> notes = new ArrayList<>(goal.notes());
    Optional<Configuration> configuration = configurations.inUse();
    if (configuration.isPresent()) {
      if (configuration.get().all(Keyword.INVARIANT).isEmpty() && request.invariants().isEmpty()) {
        notes.add(configuration.get().source().fileName() + " names no INVARIANT.");
      }
      notes.addAll(values.notes(configuration.get(), request));
    }
    notes.addAll(modules.notes());
    behaviour.note().ifPresent(notes::add);
    Claim claim =
        new Claim(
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
                goal.implied(),
                Collections.unmodifiableMap(values.hints()),
                request.fixed(),
                List.copyOf(notes),
                List.copyOf(modules.warnings()))
            .withProperties(
                goal.properties().stream().map(SafetyPart::property).toList(), request.all());
    return configurations.configure(claim);
  }

  private List<Named> predicates(List<Mention> mentions) {
    return mentions.stream().map(name -> names.formula(name, Level.STATE)).toList();
  }

  private static List<Mention> flags(String flag, List<String> texts) {
    return texts.stream().map(text -> Mention.flag(flag, text)).toList();
  }
}
