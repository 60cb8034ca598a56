package induct.encode.core;

import induct.encode.shape.Keys;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayList;
import java.util.List;

/**
 * What the symbols of one unknown value have in common: a name that each part of the value extends,
 * and the arguments that the value depends on. The field {@code a} of {@code f[x]} has the stem
 * {@code f.at.a-1} with the argument x.
 *
 * @param exists holds when the arguments pick out a part that is really there, such as {@code x \in
 *     DOMAIN f}
 */
public record SymbolStem(String name, Symbol.Role role, List<Term> arguments, Term exists) {

  public static SymbolStem named(String name) {
    return new SymbolStem(name, Symbol.Standard.PLAIN, List.of(), Terms.TRUE);
  }

  public Term symbol(Sort sort) {
    return Symbol.applied(name, role, sort, arguments);
  }

  /** Different suffixes give different symbols, as long as they hold no dot. */
  public SymbolStem part(String suffix) {
    return new SymbolStem(name + "." + suffix, role, arguments, exists);
  }

  public SymbolStem field(Keys keys, int index) {
    String hint =
        keys.terms().get(index) instanceof Term.Text text ? text.value().replace('.', '_') : "";
    return part(hint + "-" + (index + 1));
  }

  public SymbolStem at(List<Term> more) {
    List<Term> all = new ArrayList<>(arguments);
    all.addAll(more);
    return new SymbolStem(name, role, all, exists);
  }

  /** Whether the term mentions a symbol of this value. */
  public boolean occursIn(Term term) {
    String prefix = name + ".";
    return Traversal.subterms(List.of(term)).stream()
        .anyMatch(
            part ->
                part instanceof Term.Application application
                    && (application.symbol().name() + ".").startsWith(prefix));
  }

  public SymbolStem when(Term condition) {
    return new SymbolStem(name, role, arguments, Terms.and(exists, condition));
  }
}
