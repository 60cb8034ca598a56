package induct.logic;

import java.util.ArrayList;
import java.util.List;

/** An uninterpreted function. Its name may be any text, and serves only to tell it from others. */
public record Symbol(String name, List<Sort> parameters, Sort result, Role role) {
  /** What a symbol stands for. An encoder may define roles of its own. No solver sees them. */
  public interface Role {
    /** Whether a constant in this role is a Skolem constant, and so worth instantiating with. */
    default boolean isSkolem() {
      return equals(Standard.SKOLEM);
    }
  }

  /** The roles that this package knows. */
  public enum Standard implements Role {
    /** A symbol of the spec, or any other that gets no special treatment. */
    PLAIN,
    /** Names the witness of an existential quantifier; see {@link Skolemizer}. */
    SKOLEM,
    /** Holds the terms of one trigger together. */
    TRIGGER,
    /** The same, for a quantifier whose instances the solver is to put off. */
    COSTLY_TRIGGER,
    /** Means TRUE, and gives E-matching a term to match; see {@link Triggers}. */
    MARKER
  }

  public static Symbol of(String name, Sort result, Sort... parameters) {
    return new Symbol(name, List.of(parameters), result, Standard.PLAIN);
  }

  /** The symbol of this name that fits the arguments, applied to them. */
  public static Term applied(String name, Sort result, List<Term> arguments) {
    return applied(name, Standard.PLAIN, result, arguments);
  }

  public static Term applied(String name, Role role, Sort result, List<Term> arguments) {
    List<Sort> sorts = new ArrayList<>(arguments.size());
    for (Term argument : arguments) {
      sorts.add(argument.sort());
    }
    return new Symbol(name, sorts, result, role).apply(arguments);
  }

  public Term apply(Term... arguments) {
    return apply(List.of(arguments));
  }

  public Term apply(List<Term> arguments) {
    boolean fits = arguments.size() == parameters.size();
    for (int i = 0; fits && i < arguments.size(); i++) {
      fits = arguments.get(i).sort() == parameters.get(i);
    }
    if (!fits) {
      throw new IllegalArgumentException(name + parameters + " applied to " + arguments);
    }
    return Term.intern(new Term.Application(this, arguments));
  }

  // Written out so that the hash is the name's alone, which a string keeps.
  @Override
  public boolean equals(Object other) {
    return other instanceof Symbol symbol
        && name.equals(symbol.name)
        && result == symbol.result
        && parameters.equals(symbol.parameters)
        && role.equals(symbol.role);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
