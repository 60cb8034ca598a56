package induct.tla;

import induct.spec.Expr;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.Names.Mention;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A TLC configuration.
 *
 * @param entries the names after each keyword but CONSTANT, which is in the singular
 */
record Configuration(
    Source source, Map<String, List<Mention>> entries, List<Assignment> assignments) {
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

  List<Mention> all(String keyword) {
    return entries.getOrDefault(keyword, List.of());
  }

  Optional<Mention> one(String keyword) {
    return all(keyword).stream().findFirst();
  }

  /** The entries that have no bearing on an inductive invariant. */
  List<String> ignored() {
    List<String> ignored = new ArrayList<>();
    entries.forEach(
        (keyword, names) -> {
          if (!List.of("SPECIFICATION", "INIT", "NEXT", "INVARIANT", "CHECK_DEADLOCK")
              .contains(keyword)) {
            names.forEach(name -> ignored.add(keyword + " " + name.text()));
          }
        });
    return ignored;
  }
}
