package induct.differential;

import java.util.List;
import java.util.stream.Stream;

/**
 * The names that an expression may mention.
 *
 * @param variables those of the spec, with which ENABLED builds its action
 */
record Scope(List<Name> names, List<Variable> variables) {
  record Name(String text, Type type) {}

  record Variable(String name, Type type, Domain domain) {}

  static Scope of(Draft draft, List<Variable> variables) {
    return new Scope(
        Stream.concat(
                draft.constants.stream()
                    .map(constant -> new Name(constant.name(), constant.type())),
                variables.stream().map(variable -> new Name(variable.name(), variable.type())))
            .toList(),
        variables);
  }

  /** The newest name counts twice, so that it is used. */
  Scope with(String text, Type type) {
    Name name = new Name(text, type);
    return new Scope(Stream.concat(names.stream(), Stream.of(name, name)).toList(), variables);
  }

  /** Hides all names but this one. */
  Scope only(String text, Type type) {
    return new Scope(List.of(), variables).with(text, type);
  }

  Scope withoutPrimes() {
    return new Scope(names.stream().filter(name -> !name.text().endsWith("'")).toList(), variables);
  }

  /** What a definition at the top of the module may mention. */
  Scope global() {
    return new Scope(
        Stream.concat(
                names.stream().filter(name -> name.text().length() == 1),
                variables.stream().map(variable -> new Name(variable.name(), variable.type())))
            .distinct()
            .toList(),
        variables);
  }
}
