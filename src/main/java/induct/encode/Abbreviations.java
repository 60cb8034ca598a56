package induct.encode;

import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Templates;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Traversal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces the intricate subformulas that a goal shares with its hypotheses by predicates of which
 * nothing is known, as a proof does that leaves a definition unexpanded. A solver would otherwise
 * take both copies apart and have to match them witness by witness.
 */
public final class Abbreviations {
  private static final Construct FORMULA = Kind.OTHER.named("formula");

  private final Templates templates = new Templates();
  private final Map<Term, Templates.Lifted> lifted = new HashMap<>();
  private final Set<String> shared;

  /** Abbreviates what has at least so many quantifiers inside each other. */
  public Abbreviations(Term goal, Collection<Term> hypotheses, int depth) {
    this.shared = names(List.of(goal), depth);
    shared.retainAll(names(hypotheses, depth));
  }

  private Set<String> names(Collection<Term> formulas, int depth) {
    Set<String> names = new HashSet<>();
    for (Term term : Traversal.subterms(formulas)) {
      boolean compound = term instanceof Forall || term.is(Operator.OR) || term.is(Operator.AND);
      if (compound && term.quantifierDepth() >= depth && !rebindsItsOwn(term)) {
        Templates.Lifted part =
            lifted.computeIfAbsent(
                term, key -> templates.lift(FORMULA, "", List.of(), List.of(key)));
        names.add(part.template().id());
      }
    }
    return names;
  }

  /** A template could not tell such a variable's free occurrences from its bound ones. */
  private static boolean rebindsItsOwn(Term term) {
    return !term.isGround()
        && Traversal.subterms(List.of(term)).stream()
            .anyMatch(
                part ->
                    part instanceof Forall inner
                        && !Collections.disjoint(inner.variables(), term.free()));
  }

  /** The formula with the shared parts replaced. It holds when each predicate means its part. */
  public Term apply(Term formula) {
    return Traversal.rewrite(
        formula,
        term ->
            Optional.ofNullable(lifted.get(term))
                .filter(part -> shared.contains(part.template().id()))
                .map(part -> part.stem().part("holds").symbol(Sort.BOOL)));
  }
}
