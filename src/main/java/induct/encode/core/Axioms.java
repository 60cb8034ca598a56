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

/**
 * The store of axioms, by the symbol that each is about. {@code Theory} picks those that a query
 * needs.
 */
public final class Axioms {
  /** A formula about one application of a symbol, true for all arguments. */
  public record OfApplication(Schema schema, Function<Term, Term> about) {}

  /** A closed formula. */
  public record OfSymbol(Schema schema, Supplier<Term> formula) {}

  /** A closed formula that is true wherever these hypotheses are. */
  private record Note(Axiom axiom, PathCondition.Scope hypotheses) {}

  private final PathCondition path;
  private final Map<Symbol, List<OfApplication>> definitions = new HashMap<>();
  private final Map<Symbol, List<OfSymbol>> lemmas = new HashMap<>();
  private final Map<Term, Set<Note>> groundNotes = new HashMap<>();
  private final Map<Symbol, Set<Note>> openNotes = new HashMap<>();

  public Axioms(PathCondition path) {
    this.path = path;
  }

  /**
   * Adds an axiom for each application of the symbol. It must be true for all arguments, on every
   * path and under no hypothesis. Its instances must not bring ever more applications of symbols
   * that have axioms, as {@code Theory} follows those until none is new.
   */
  public void define(Schema schema, Symbol symbol, Function<Term, Term> about) {
    definitions
        .computeIfAbsent(symbol, key -> new ArrayList<>())
        .add(new OfApplication(schema, about));
  }

  /** The same, for the symbol that the term applies. */
  public void define(Schema schema, Term application, Function<Term, Term> about) {
    define(schema, ((Term.Application) application).symbol(), about);
  }

  public boolean isDefined(Symbol symbol) {
    return definitions.containsKey(symbol);
  }

  /** Adds a closed formula, true under no hypothesis, to every query that mentions the symbol. */
  public void addLemma(Schema schema, Symbol symbol, Supplier<Term> formula) {
    lemmas.computeIfAbsent(symbol, key -> new ArrayList<>()).add(new OfSymbol(schema, formula));
  }

  /**
   * Adds a lemma to every query that mentions the anchor and has the present hypotheses. It need
   * only be true on the present path: it is stated as {@code guards => lemma}, for all values of
   * its free variables, and never in a query with other hypotheses, such as that of another branch.
   *
   * <p>For example, the equation of a recursive {@code F(n)} that was met under {@code n > 0} is
   * stated as {@code \A n : n > 0 => ...}, with the anchor {@code F(n)} as its trigger.
   *
   * @param anchor an application of one of the encoder's own symbols
   */
  public void note(Schema schema, Term anchor, Term lemma) {
    note(schema, anchor, path.relyingOnPath(lemma));
  }

  /**
   * The same, under only the guards that the lemma used. This requires that all that the lemma
   * speaks of was evaluated inside the one {@link PathCondition#track} that gave it. A term from
   * before may rely on a guard that is not in the log, and the lemma would be false off that path.
   */
  public void note(Schema schema, Term anchor, PathCondition.Tracked<Term> lemma) {
    Term formula = Terms.implies(path.guardsOf(lemma), lemma.result());
    Term closed =
        anchor.free().containsAll(formula.free())
                && anchor.operands().stream().allMatch(Axioms::canMatch)
            ? Quantifiers.forall(anchor.free(), formula, List.of(anchor))
            : Quantifiers.forall(formula.free(), formula);
    Note note = new Note(schema.instance(closed), path.scope().hypotheses());
    if (anchor.isGround()) {
      groundNotes.computeIfAbsent(anchor, key -> new LinkedHashSet<>()).add(note);
    } else {
      openNotes
          .computeIfAbsent(((Term.Application) anchor).symbol(), key -> new LinkedHashSet<>())
          .add(note);
    }
  }

  /**
   * Whether the term may stand in a trigger: E-matching does not see through interpreted operators.
   */
  private static boolean canMatch(Term term) {
    return term.isGround()
        || (!(term instanceof Term.Operation)
            && term.operands().stream().allMatch(Axioms::canMatch));
  }

  public List<OfApplication> definitions(Symbol symbol) {
    return definitions.getOrDefault(symbol, List.of());
  }

  public List<OfSymbol> lemmas(Symbol symbol) {
    return lemmas.getOrDefault(symbol, List.of());
  }

  /** The notes on the application or its symbol that are true under the hypotheses of the scope. */
  public List<Axiom> notes(Term.Application application, PathCondition.Scope scope) {
    List<Axiom> notes = new ArrayList<>();
    for (Note note :
        Iterables.concat(
            openNotes.getOrDefault(application.symbol(), Set.of()),
            groundNotes.getOrDefault(application, Set.of()))) {
      if (scope.isWithin(note.hypotheses())) {
        notes.add(note.axiom());
      }
    }
    return notes;
  }
}
