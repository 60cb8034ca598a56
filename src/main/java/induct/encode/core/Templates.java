package induct.encode.core;

import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Names what is defined by terms, such as a set by its membership formula, so that the same
 * definition gets the same name wherever it occurs. The largest subterms that are free of the
 * definition's own variables become arguments of the name.
 */
public final class Templates {
  /** Terms over parameters and own variables, under a name that no other template has. */
  public record Template(String name, List<Var> parameters, List<Var> own, List<Term> bodies) {
    public Term body(int index, List<Term> arguments, List<? extends Term> values) {
      List<Term> variables = new ArrayList<>(parameters);
      variables.addAll(own);
      List<Term> replacements = new ArrayList<>(arguments);
      replacements.addAll(values);
      return Traversal.substitute(bodies.get(index), variables, replacements);
    }
  }

  /** A template with arguments for its parameters. */
  public record Lifted(Template template, List<Term> arguments, boolean isFirst) {
    public Term symbol(String role, Sort sort) {
      return Symbol.applied(template.name() + "." + role, sort, arguments);
    }
  }

  private record Key(String kind, List<Var> own, List<Term> bodies) {}

  private final Map<Key, Template> known = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  /**
   * Templates of different kinds are never the same; the kind holds all that the bodies leave out.
   */
  public Lifted lift(String role, String kind, List<Var> variables, List<Term> bodies) {
    List<Var> own = new ArrayList<>();
    for (Var variable : variables) {
      own.add(Quantifiers.placeholder("own", own.size(), variable.sort()));
    }
    Set<Var> outside = new HashSet<>();
    bodies.forEach(body -> outside.addAll(body.free()));
    variables.forEach(outside::remove);
    Map<Term, Var> parameters = new LinkedHashMap<>();
    List<Term> lifted = new ArrayList<>();
    long fingerprint = kind.hashCode();
    for (Term body : bodies) {
      Term general =
          Traversal.rewrite(
              body,
              term ->
                  isArgument(term, outside)
                      ? Optional.of(
                          parameters.computeIfAbsent(
                              term,
                              key -> Quantifiers.placeholder("arg", parameters.size(), key.sort())))
                      : Optional.empty());
      lifted.add(Traversal.substitute(general, variables, own));
      fingerprint = 31 * fingerprint + lifted.get(lifted.size() - 1).fingerprint();
    }
    Key key = new Key(role + kind, own, lifted);
    Template template = known.get(key);
    boolean isFirst = template == null;
    if (template == null) {
      String name = "tla." + role + "." + Long.toUnsignedString(fingerprint >>> 24, 36);
      while (!names.add(name)) {
        name += "x";
      }
      template = new Template(name, List.copyOf(parameters.values()), own, lifted);
      known.put(key, template);
    }
    return new Lifted(template, List.copyOf(parameters.keySet()), isFirst);
  }

  private static boolean isArgument(Term term, Set<Var> outside) {
    return (term.sort() != Sort.BOOL || term instanceof Var)
        && !Terms.isLiteral(term)
        && outside.containsAll(term.free());
  }
}
