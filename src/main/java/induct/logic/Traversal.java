package induct.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Walks and rewrites terms, visiting a shared subterm once. */
public final class Traversal {
  private Traversal() {}

  /** Visits each subterm that is not yet in {@code seen}, operands first. */
  public static void visit(Term term, Set<Term> seen, Consumer<Term> visitor) {
    if (seen.add(term)) {
      for (Term operand : term.operands()) {
        visit(operand, seen, visitor);
      }
      visitor.accept(term);
    }
  }

  /** The distinct subterms of the terms, operands first. */
  public static List<Term> subterms(Collection<Term> terms) {
    List<Term> subterms = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    for (Term term : terms) {
      visit(term, seen, subterms::add);
    }
    return subterms;
  }

  /** The term with each variable replaced by the term at the same position. */
  public static Term substitute(
      Term term, List<? extends Term> variables, List<? extends Term> values) {
    Map<Term, Term> replacements = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      replacements.put(variables.get(i), values.get(i));
    }
    return substitute(term, replacements, new HashMap<>());
  }

  private static Term substitute(Term term, Map<Term, Term> replacements, Map<Term, Term> done) {
    if (Collections.disjoint(replacements.keySet(), term.free())) {
      return term;
    }
    Term result = term instanceof Term.Var ? replacements.get(term) : done.get(term);
    if (result == null) {
      Map<Term, Term> inner = replacements;
      Map<Term, Term> innerDone = done;
      if (term instanceof Term.Forall forall
          && !Collections.disjoint(replacements.keySet(), forall.variables())) {
        inner = new HashMap<>(replacements);
        inner.keySet().removeAll(forall.variables());
        innerDone = new HashMap<>();
      }
      List<Term> operands = new ArrayList<>(term.operands().size());
      for (Term operand : term.operands()) {
        operands.add(substitute(operand, inner, innerDone));
      }
      result = withOperands(term, operands);
      done.put(term, result);
    }
    return result;
  }

  /**
   * The term with each outermost subterm for which the rule has a result replaced by that result. A
   * result must not mention a bound variable that the subterm does not mention.
   */
  public static Term rewrite(Term term, Function<Term, Optional<Term>> rule) {
    return rewrite(term, rule, new HashMap<>());
  }

  private static Term rewrite(
      Term term, Function<Term, Optional<Term>> rule, Map<Term, Term> done) {
    Term result = done.get(term);
    if (result == null) {
      result = rule.apply(term).orElse(null);
      if (result == null) {
        List<Term> operands = new ArrayList<>(term.operands().size());
        for (Term operand : term.operands()) {
          operands.add(rewrite(operand, rule, done));
        }
        result = withOperands(term, operands);
      }
      done.put(term, result);
    }
    return result;
  }

  /** The term with the rule applied to each subterm, after it was applied to its operands. */
  public static Term rewriteBottomUp(Term term, UnaryOperator<Term> rule) {
    Map<Term, Term> done = new HashMap<>();
    for (Term part : subterms(List.of(term))) {
      List<Term> operands = part.operands().stream().map(done::get).toList();
      done.put(part, rule.apply(withOperands(part, operands)));
    }
    return Objects.requireNonNull(done.get(term));
  }

  /** The same head on other operands, simplified. */
  public static Term withOperands(Term term, List<Term> operands) {
    if (operands.equals(term.operands())) {
      return term;
    } else if (term instanceof Term.Operation operation) {
      return Terms.apply(operation.operator(), operands);
    } else if (term instanceof Term.Forall forall) {
      List<Term.Var> used = new ArrayList<>(forall.variables());
      used.retainAll(operands.get(0).free());
      if (used.isEmpty()) {
        return operands.get(0);
      }
      // A trigger that mentions a dropped variable is no longer one.
      boolean intact = used.size() == forall.variables().size();
      return Term.intern(new Term.Forall(used, intact ? operands : operands.subList(0, 1)));
    }
    return ((Term.Application) term).symbol().apply(operands);
  }
}
