package induct.tla.goal;

import induct.tla.Request;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Configuration;
import induct.tla.parse.Configuration.Keyword;
import induct.tla.parse.Mention;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads what the INVARIANT and PROPERTY entries of a configuration claim. */
final class ConfiguredClaims {
  private final NameResolver names;
  private final BehaviourReader behaviours;
  private final Levels levels;

  ConfiguredClaims(NameResolver names, BehaviourReader behaviours, Levels levels) {
    this.names = names;
    this.behaviours = behaviours;
    this.levels = levels;
  }

  /**
   * Empty if the configuration names no behaviour formula and none is checked.
   *
   * @param checked what a configuration that names no behaviour formula speaks of
   * @throws InputException if the entry cannot be read
   */
  Optional<Statement> statement(
      Configuration config, Keyword keyword, Mention name, Supplier<Optional<Behaviour>> checked) {
    return behaviours
        .given(Request.DEFAULT, Optional.of(config))
        .or(checked)
        .map(
            behaviour ->
                Statement.about(
                    behaviour,
                    keyword == Keyword.INVARIANT
                        ? SafetyPart.invariant(names.formula(name, Level.STATE))
                        : property(name),
                    false));
  }

  SafetyPart property(Mention name) {
    return SafetyPart.of(names.formula(name, Level.TEMPORAL), levels);
  }
}
