package induct.encode;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.core.Axiom;
import induct.encode.core.Axioms;
import induct.encode.core.Entailments;
import induct.encode.core.Strength;
import induct.encode.core.Templates.Template;
import induct.encode.rules.Rules;
import induct.host.Cancellation;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Traversal;
import induct.spec.Branches;
import induct.spec.Conjunct;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.testing.Verifying;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One branch of a step as terms: its hypotheses, and all goals before and after it. */
record Encoded(SymbolicState step, List<Term> hypotheses, List<Term> formulas) {
  static List<Encoded> branchesOf(Matrix matrix) {
    Cancellation cancellation = new Cancellation();
    try {
      SymbolicState root =
          SymbolicState.of(
              matrix.claim(), new Entailments(cancellation), Verifying.AMPLE, new Cancellation());
      SymbolicState state = root.satisfying(matrix.invariant());
      return matrix.actions().stream()
          .flatMap(action -> Branches.of(action, state.usages()).stream())
          .map(branch -> of(matrix, root, state, state.taking(branch, true)))
          .toList();
    } finally {
      cancellation.cancel();
    }
  }

  private static Encoded of(
      Matrix matrix, SymbolicState root, SymbolicState state, SymbolicState step) {
    List<Term> hypotheses =
        Stream.of(root, state, step)
            .flatMap(each -> each.premises().stream())
            .map(Premise::formula)
            .toList();
    Set<Term> formulas = new LinkedHashSet<>();
    matrix.implied().forEach(goal -> formulas.add(state.encode(goal.formula())));
    for (Conjunct goal : Iterables.concat(matrix.invariant(), matrix.implied())) {
      formulas.add(step.encode(Exprs.prime(goal.formula())));
    }
    formulas.addAll(hypotheses);
    return new Encoded(step, hypotheses, List.copyOf(formulas));
  }

  /** The axioms of every strength. */
  Set<Axiom> axioms() {
    Set<Axiom> axioms = new LinkedHashSet<>();
    for (Strength strength : Strength.values()) {
      axioms.addAll(axioms(strength));
    }
    return axioms;
  }

  List<Axiom> axioms(Strength strength) {
    return step.theory(strength).instancesFor(formulas);
  }

  List<Term> axiomFormulas() {
    return axioms().stream().map(Axiom::formula).toList();
  }

  /** The encoding's own symbols that an axiom is attached to. */
  Set<Symbol> explainedSymbols() {
    Axioms known = rules().axioms;
    Set<Symbol> symbols = new HashSet<>();
    for (Term term :
        Traversal.subterms(ImmutableList.copyOf(Iterables.concat(formulas, axiomFormulas())))) {
      if (term instanceof Term.Application application) {
        Symbol symbol = application.symbol();
        if (known.isDefined(symbol)
            || !known.lemmas(symbol).isEmpty()
            || !known.notes(application, step.scope()).isEmpty()) {
          symbols.add(symbol);
        }
      }
    }
    return symbols;
  }

  Rules rules() {
    return inner(step, "rules", Rules.class);
  }

  Template template(String name) {
    Map<?, ?> known = inner(rules().templates, "known", Map.class);
    return known.values().stream()
        .map(Template.class::cast)
        .filter(template -> template.stem().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** What a symbol stands for is no business of the encoder's callers, so no method gives it. */
  private static <O, T> T inner(O owner, String name, Class<T> type) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return type.cast(field.get(owner));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
