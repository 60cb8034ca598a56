package induct.tla.parse;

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
public record Configuration(
    Source source, Map<Keyword, List<Mention>> entries, List<Assignment> assignments) {
  /** The words that open a section. Those from CONSTANT on take a list. */
  public enum Keyword {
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

    /** Whether it ends a list. TLC has dropped the others, which are now names like any other. */
    boolean isReserved() {
      return this != TYPE && this != TYPE_CONSTRAINT;
    }

    private boolean isReportedAsIgnored() {
      return !Set.of(SPECIFICATION, INIT, NEXT, INVARIANT, CHECK_DEADLOCK).contains(this);
    }
  }

  /** What a configuration puts in the place of a constant or a definition. */
  public sealed interface RightSide {
    /** A number, a string or a Boolean. */
    record Literal(Expr expr) implements RightSide {}

    record ModelValue(String name, Span span) implements RightSide {}

    record SetOf(List<RightSide> members, Span span) implements RightSide {}
  }

  /**
   * What a line under CONSTANT is about.
   *
   * @param module where the name is looked up, as in {@code name <- [Module] definition}
   * @param arguments those that the line is for, as in {@code name(1, 2) = value}
   */
  public record LeftSide(Mention name, Optional<Mention> module, List<RightSide> arguments) {}

  /** One line under CONSTANT. */
  public sealed interface Assignment {
    LeftSide target();

    Span span();

    /** {@code name = value}. */
    record Equals(LeftSide target, RightSide value, Span span) implements Assignment {}

    /** {@code name <- definition}. */
    record Replaces(LeftSide target, Mention definition, Span span) implements Assignment {}
  }

  public List<Mention> all(Keyword keyword) {
    return entries.getOrDefault(keyword, List.of());
  }

  public Optional<Mention> one(Keyword keyword) {
    return all(keyword).stream().findFirst();
  }

  /** The entries that have no bearing on an inductive invariant. */
  public List<String> ignored() {
    return entries.keySet().stream()
        .filter(Keyword::isReportedAsIgnored)
        .flatMap(keyword -> all(keyword).stream().map(name -> keyword + " " + name.text()))
        .toList();
  }
}
