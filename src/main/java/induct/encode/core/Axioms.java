package induct.encode.core;

import com.google.common.collect.Iterables;
import induct.logic.Quantifiers;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** What is known about the symbols of an encoding. {@code Theory} picks what a query needs. */
public final class Axioms {
  /** A formula about one application of a symbol, true for all arguments. */
  public record Schema(Strength from, Function<Term, Term> about) {}

  /** A closed formula. */
  public record Lemma(Strength from, Supplier<Term> formula) {}

  /** A closed formula that is true wherever these hypotheses are. */
  private record Note(Term formula, PathCondition.Scope hypotheses) {}

  private final PathCondition path;
  private final Map<Symbol, List<Schema>> schemas = new HashMap<>();
  private final Map<Symbol, List<Lemma>> lemmas = new HashMap<>();
  private final Map<Term, Set<Note>> groundNotes = new HashMap<>();
  private final Map<Symbol, Set<Note>> openNotes = new HashMap<>();

  public Axioms(PathCondition path) {
    this.path = path;
  }

  /** The schema must not lead to ever more applications of symbols that have schemas. */
  public void define(Symbol symbol, Strength from, Function<Term, Term> about) {
    schemas.computeIfAbsent(symbol, key -> new ArrayList<>()).add(new Schema(from, about));
  }

  public void define(Symbol symbol, Function<Term, Term> about) {
    define(symbol, Strength.BARE, about);
  }

  public boolean isDefined(Symbol symbol) {
    return schemas.containsKey(symbol);
  }

  /** Adds a lemma for every query that mentions the symbol. */
  public void addLemma(Symbol symbol, Strength from, Supplier<Term> formula) {
    lemmas.computeIfAbsent(symbol, key -> new ArrayList<>()).add(new Lemma(from, formula));
  }

  /**
   * Adds a lemma for every query that has the anchor and the present hypotheses. It is stated under
   * every guard passed on the way here, so it need only be true on this path.
   */
  public void note(Term anchor, Term lemma) {
    note(anchor, path.relyingOnPath(lemma));
  }

  /**
   * The same, under only the guards that the lemma used. This requires that all that the lemma
   * speaks of was evaluated inside the one {@link PathCondition#track} that gave it.
   */
  public void note(Term anchor, PathCondition.Tracked<Term> lemma) {
    Term formula = Terms.implies(path.guardsOf(lemma), lemma.result());
    Term closed =
        anchor.free().containsAll(formula.free())
                && anchor.operands().stream().allMatch(Axioms::canMatch)
            ? Quantifiers.forall(anchor.free(), formula, List.of(anchor))
            : Quantifiers.forall(formula.free(), formula);
    Note note = new Note(closed, path.scope().hypotheses());
    if (anchor.isGround()) {
      groundNotes.computeIfAbsent(anchor, key -> new LinkedHashSet<>()).add(note);
    } else {
      openNotes
          .computeIfAbsent(((Term.Application) anchor).symbol(), key -> new LinkedHashSet<>())
          .add(note);
    }
  }

  private static boolean canMatch(Term term) {
    return term.isGround()
        || (!(term instanceof Term.Operation)
            && term.operands().stream().allMatch(Axioms::canMatch));
  }

  public List<Schema> schemas(Symbol symbol) {
    return schemas.getOrDefault(symbol, List.of());
  }

  public List<Lemma> lemmas(Symbol symbol) {
    return lemmas.getOrDefault(symbol, List.of());
  }

  /** The notes on the application or its symbol that are true under the hypotheses of the scope. */
  public List<Term> notes(Term.Application application, PathCondition.Scope scope) {
    List<Term> notes = new ArrayList<>();
    for (Note note :
        Iterables.concat(
            openNotes.getOrDefault(application.symbol(), Set.of()),
            groundNotes.getOrDefault(application, Set.of()))) {
      if (scope.isWithin(note.hypotheses())) {
        notes.add(note.formula());
      }
    }
    return notes;
  }
}
