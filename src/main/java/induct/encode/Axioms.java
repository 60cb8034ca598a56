package induct.encode;

import induct.logic.Quantifiers;
import induct.logic.Symbol;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** What is known about the symbols of an encoding. {@link Theory} picks what a query needs. */
final class Axioms {
  /** A formula about one application of a symbol, true for all arguments. */
  record Schema(Strength from, Function<Term, Term> about) {}

  /** A closed formula. */
  record Lemma(Strength from, Supplier<Term> formula) {}

  private final Map<Symbol, List<Schema>> schemas = new HashMap<>();
  private final Map<Symbol, List<Lemma>> lemmas = new HashMap<>();
  private final Map<Term, Set<Term>> groundNotes = new HashMap<>();
  private final Map<Symbol, Set<Term>> openNotes = new HashMap<>();

  /** The schema must not lead to ever more applications of symbols that have schemas. */
  void define(Symbol symbol, Strength from, Function<Term, Term> about) {
    schemas.computeIfAbsent(symbol, key -> new ArrayList<>()).add(new Schema(from, about));
  }

  void define(Symbol symbol, Function<Term, Term> about) {
    define(symbol, Strength.BARE, about);
  }

  boolean isDefined(Symbol symbol) {
    return schemas.containsKey(symbol);
  }

  /** Adds a lemma for every query that mentions the symbol. */
  void addLemma(Symbol symbol, Strength from, Supplier<Term> formula) {
    lemmas.computeIfAbsent(symbol, key -> new ArrayList<>()).add(new Lemma(from, formula));
  }

  /** Adds a formula, true for all values of its variables, for every query that has the anchor. */
  void note(Term anchor, Term formula) {
    List<Term.Var> variables = formula.free();
    Term closed =
        anchor.free().containsAll(variables)
                && anchor.operands().stream().allMatch(Axioms::canMatch)
            ? Quantifiers.forall(variables, formula, List.of(anchor))
            : Quantifiers.forall(variables, formula);
    if (anchor.isGround()) {
      groundNotes.computeIfAbsent(anchor, key -> new LinkedHashSet<>()).add(closed);
    } else {
      openNotes
          .computeIfAbsent(((Term.Application) anchor).symbol(), key -> new LinkedHashSet<>())
          .add(closed);
    }
  }

  private static boolean canMatch(Term term) {
    return term.isGround()
        || (!(term instanceof Term.Operation)
            && term.operands().stream().allMatch(Axioms::canMatch));
  }

  List<Schema> schemas(Symbol symbol) {
    return schemas.getOrDefault(symbol, List.of());
  }

  List<Lemma> lemmas(Symbol symbol) {
    return lemmas.getOrDefault(symbol, List.of());
  }

  Set<Term> notes(Symbol symbol) {
    return openNotes.getOrDefault(symbol, Set.of());
  }

  Set<Term> notes(Term anchor) {
    return groundNotes.getOrDefault(anchor, Set.of());
  }
}
