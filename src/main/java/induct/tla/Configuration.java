package induct.tla;

import induct.spec.Expr;
import induct.spec.Source;
import induct.spec.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A TLC configuration.
 *
 * @param entries the names after each keyword but CONSTANT
 */
record Configuration(
    Source source, Map<Keyword, List<Mention>> entries, List<Assignment> assignments) {
  /** The words that open a section. Those from CONSTANT on take a list. */
  enum Keyword {
    SPECIFICATION,
    INIT,
    NEXT,
    VIEW,
    SYMMETRY,
    ALIAS,
    TYPE,
    TYPE_CONSTRAINT,
    CHECK_DEADLOCK,
    _PERIODIC,
    _RL_REWARD,
    CONSTANT,
    INVARIANT,
    PROPERTY,
    CONSTRAINT,
    ACTION_CONSTRAINT,
    POSTCONDITION,
    _POSSIBLE;

    /** Whether it takes several entries, and may be written in the plural. */
    boolean takesList() {
      return compareTo(CONSTANT) >= 0;
    }

    private boolean isReportedAsIgnored() {
      return !Set.of(SPECIFICATION, INIT, NEXT, INVARIANT, CHECK_DEADLOCK).contains(this);
    }
  }

  /** What a configuration puts in the place of a constant or a definition. */
  sealed interface Value {
    /** A number, a string or a Boolean. */
    record Literal(Expr expr) implements Value {}

    record ModelValue(String name, Span span) implements Value {}

    record SetOf(List<Value> members, Span span) implements Value {}
  }

  /**
   * What a line under CONSTANT is about.
   *
   * @param module where the name is looked up, as in {@code name <- [Module] definition}
   * @param arguments those that the line is for, as in {@code name(1, 2) = value}
   */
  record Target(Mention name, Optional<Mention> module, List<Value> arguments) {}

  /** One line under CONSTANT. */
  sealed interface Assignment {
    Target target();

    Span span();

    /** {@code name = value}. */
    record Equals(Target target, Value value, Span span) implements Assignment {}

    /** {@code name <- definition}. */
    record Replaces(Target target, Mention definition, Span span) implements Assignment {}
  }

  List<Mention> all(Keyword keyword) {
    return entries.getOrDefault(keyword, List.of());
  }

  Optional<Mention> one(Keyword keyword) {
    return all(keyword).stream().findFirst();
  }

  /** The entries that have no bearing on an inductive invariant. */
  List<String> ignored() {
    return entries.keySet().stream()
        .filter(Keyword::isReportedAsIgnored)
        .flatMap(keyword -> all(keyword).stream().map(name -> keyword + " " + name.text()))
        .toList();
  }
}
