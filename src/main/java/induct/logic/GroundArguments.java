package induct.logic;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Names each ground argument that holds an {@code ite} by a new constant, as no trigger may hold an
 * {@code ite}.
 */
public final class GroundArguments {
  private final Map<Term, Term> names = new LinkedHashMap<>();

  /** Finds such arguments among those of symbols that are also applied to variables. */
  public GroundArguments(Collection<Term> formulas) {
    for (Term term : Traversal.subterms(formulas)) {
      for (Term argument :
          term instanceof Term.Application && !term.isGround()
              ? term.operands()
              : List.<Term>of()) {
        if (argument.isGround()
            && argument.sort() != Sort.BOOL
            && Traversal.subterms(List.of(argument)).stream()
                .anyMatch(part -> part.is(Term.Operator.ITE))) {
          names.computeIfAbsent(
              argument, key -> Terms.constant("ground-argument." + names.size(), key.sort()));
        }
      }
    }
  }

  /** The formula with the names in place; the same as it, given the {@link #definitions}. */
  public Term apply(Term formula) {
    return names.isEmpty()
        ? formula
        : Traversal.rewrite(formula, term -> Optional.ofNullable(names.get(term)));
  }

  public List<Term> definitions() {
    return names.entrySet().stream()
        .map(entry -> Terms.equal(entry.getValue(), entry.getKey()))
        .toList();
  }
}
