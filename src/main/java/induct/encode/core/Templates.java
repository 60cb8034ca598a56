package induct.encode.core;

import induct.logic.Quantifiers;
import induct.logic.Sort;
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
import java.util.function.Function;

/**
 * Lambda lifting for terms. It names what is defined by terms, such as a set by its membership
 * formula, so that the same definition gets the same symbol wherever it occurs.
 */
public final class Templates {
  /**
   * Terms over parameters and own variables, with an id that no other template of the construct
   * has.
   */
  public record Template(
      Construct construct, String id, List<Var> parameters, List<Var> own, List<Term> bodies) {
    /** The stem of the template's symbols, without arguments. */
    public SymbolStem stem() {
      return construct.stem().part(id);
    }

    public Term body(int index, List<Term> arguments, List<? extends Term> values) {
      List<Term> variables = new ArrayList<>(parameters);
      variables.addAll(own);
      List<Term> replacements = new ArrayList<>(arguments);
      replacements.addAll(values);
      return Traversal.substitute(bodies.get(index), variables, replacements);
    }
  }

  /**
   * A template with arguments for its parameters.
   *
   * @param isFirst whether the template is new, so that its symbols still need their axioms
   */
  public record Lifted(Template template, List<Term> arguments, boolean isFirst) {
    public SymbolStem stem() {
      return template.stem().at(arguments);
    }

    /** A term for what the template defines. */
    public Term value() {
      return stem().part("value").symbol(Sort.VALUE);
    }

    /** A body at a value of its one own variable, with the first arguments of the application. */
    public Term body(int index, Term application, Term own) {
      return template.body(
          index, application.operands().subList(0, arguments.size()), List.of(own));
    }
  }

  private record Key(Construct construct, String variant, List<Var> own, List<Term> bodies) {}

  private final Map<Key, Template> known = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  /**
   * The template of the bodies as functions of the variables. The largest subterms that mention
   * neither these nor a variable bound inside become its arguments, unless they are literals or
   * compound formulas. So {@code {x \in S : x > a + 1}} and {@code {y \in S : y > b}} share a
   * template, and congruence makes their sizes equal if {@code a + 1 = b}.
   *
   * <p>Sharing is right because the template at its arguments gives back the bodies, and templates
   * are compared in full, not by their hash. It requires that the construct, the variant and the
   * bodies together determine what is defined. An axiom about a template's symbol must hold for all
   * arguments, not only for those at hand.
   *
   * @param variant all that the bodies leave out, such as the layout that the variables spell
   */
  public Lifted lift(Construct construct, String variant, List<Var> variables, List<Term> bodies) {
    List<Var> own = new ArrayList<>();
    for (Var variable : variables) {
      own.add(Quantifiers.placeholder("own", own.size(), variable.sort()));
    }
    Set<Var> outside = new HashSet<>();
    bodies.forEach(body -> outside.addAll(body.free()));
    variables.forEach(outside::remove);
    Map<Term, Var> parameters = new LinkedHashMap<>();
    List<Term> lifted = new ArrayList<>();
    long fingerprint = variant.hashCode();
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
    Key key = new Key(construct, variant, own, lifted);
    Template template = known.get(key);
    boolean isFirst = template == null;
    if (template == null) {
      String id = Long.toUnsignedString(fingerprint >>> 24, 36);
      while (!names.add(construct.stem().part(id).name())) {
        id += "x";
      }
      template = new Template(construct, id, List.copyOf(parameters.values()), own, lifted);
      known.put(key, template);
    }
    return new Lifted(template, List.copyOf(parameters.keySet()), isFirst);
  }

  /** The template of a predicate on all values, such as membership in a set. */
  public Lifted liftPredicate(Construct construct, Function<Sym, Term> predicate) {
    Var x = Terms.fresh(Sort.VALUE);
    return lift(construct, "", List.of(x), List.of(predicate.apply(Sym.of(x))));
  }

  private static boolean isArgument(Term term, Set<Var> outside) {
    return (term.sort() != Sort.BOOL || term instanceof Var)
        && !Terms.isLiteral(term)
        && outside.containsAll(term.free());
  }
}
