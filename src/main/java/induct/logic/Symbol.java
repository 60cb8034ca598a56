package induct.logic;

import java.util.ArrayList;
import java.util.List;

/** An uninterpreted function. Its name may be any text. */
public record Symbol(String name, List<Sort> parameters, Sort result) {

  public static Symbol of(String name, Sort result, Sort... parameters) {
    return new Symbol(name, List.of(parameters), result);
  }

  /** The symbol of this name that fits the arguments, applied to them. */
  public static Term applied(String name, Sort result, List<Term> arguments) {
    List<Sort> sorts = new ArrayList<>(arguments.size());
    for (Term argument : arguments) {
      sorts.add(argument.sort());
    }
    return new Symbol(name, sorts, result).apply(arguments);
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

  // Written out because the generated methods of records are slow until the JVM has warmed up.
  @Override
  public boolean equals(Object other) {
    return other instanceof Symbol symbol
        && name.equals(symbol.name)
        && result == symbol.result
        && parameters.equals(symbol.parameters);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
