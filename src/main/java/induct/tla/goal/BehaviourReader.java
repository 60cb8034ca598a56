package induct.tla.goal;

import induct.spec.InputException;
import induct.spec.Named;
import induct.tla.Request;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Configuration;
import induct.tla.parse.Configuration.Keyword;
import induct.tla.parse.Mention;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads the behaviour formula that flags or a configuration name, or that has the usual name. */
final class BehaviourReader {
  private final NameResolver names;
  private final Levels levels;
  private final Supplier<Optional<Behaviour>> stated;

  /** The last argument gives the one formula that the theorems speak of, if there is just one. */
  BehaviourReader(NameResolver names, Levels levels, Supplier<Optional<Behaviour>> stated) {
    this.stated = stated;
    this.names = names;
    this.levels = levels;
  }

  /** Empty if neither names one. The flags come first, and either part may be given alone. */
  Optional<Behaviour> given(Request request, Optional<Configuration> configuration) {
    if (request.spec().isPresent()) {
      return Optional.of(specification(Mention.flag("--spec", request.spec().get())));
    }
    Optional<Mention> init = request.init().map(name -> Mention.flag("--init", name));
    Optional<Mention> next = request.next().map(name -> Mention.flag("--next", name));
    Optional<Mention> spec = configuration.flatMap(config -> config.one(Keyword.SPECIFICATION));
    Optional<Mention> configuredInit = configuration.flatMap(config -> config.one(Keyword.INIT));
    Optional<Mention> configuredNext = configuration.flatMap(config -> config.one(Keyword.NEXT));
    if (init.isEmpty() && next.isEmpty() && spec.isPresent()) {
      if (configuredInit.isPresent() || configuredNext.isPresent()) {
        throw new InputException(
            spec.get().place(),
            "the configuration has both SPECIFICATION and INIT or NEXT",
            "Keep one or the other.");
      }
      return spec.map(this::specification);
    }
    if (init.isPresent() != next.isPresent()
        && configuredInit.isEmpty()
        && configuredNext.isEmpty()) {
      Optional<Behaviour> whole = spec.map(this::specification).or(this::calledSpec).or(stated);
      if (whole.isPresent()) {
        return Optional.of(
            init.isPresent()
                ? whole.get().startingIn(names.formula(init.get(), Level.STATE))
                : Behaviour.of(
                    whole.get().init(), names.formula(next.orElseThrow(), Level.ACTION)));
      }
    }
    init = init.or(() -> configuredInit);
    next = next.or(() -> configuredNext);
    return init.isEmpty() && next.isEmpty() ? Optional.empty() : Optional.of(fromParts(init, next));
  }

  Optional<Behaviour> usual() {
    return calledSpec()
        .or(
            () ->
                names.isDefined("Init") && names.isDefined("Next")
                    ? Optional.of(fromParts(Optional.empty(), Optional.empty()))
                    : Optional.empty());
  }

  private Optional<Behaviour> calledSpec() {
    return names.isDefined("Spec")
        ? Optional.of(specification(Mention.flag("--spec", "Spec")))
        : Optional.empty();
  }

  private Behaviour fromParts(Optional<Mention> init, Optional<Mention> next) {
    return Behaviour.of(
        names.formula(init.orElse(Mention.flag("--init", "Init")), Level.STATE),
        names.formula(next.orElse(Mention.flag("--next", "Next")), Level.ACTION));
  }

  private Behaviour specification(Mention name) {
    Named formula = names.formula(name, Level.TEMPORAL);
    return Behaviour.read(formula, levels)
        .orElseThrow(
            () ->
                new InputException(
                    Optional.of(formula.span()),
                    name.text() + " is not a conjunction of the form Init /\\ [][Next]_vars",
                    "Name another formula with --spec, or the two parts with --init and --next."
                        + " Under \\EE, check the inner specification."));
  }
}
