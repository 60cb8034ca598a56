package induct.prove;

import induct.encode.Constructs;
import induct.logic.Quantifiers;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.spec.Conjunct;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says what was tried on an open obligation, what the likely cause is, and what to try next. */
final class Diagnosis {
  private Diagnosis() {}

  static List<String> of(ProofSearch search, List<String> findings) {
    List<String> details = new ArrayList<>();
    if (!search.tried().isEmpty()) {
      details.add(tried(search.tried()));
    }
    details.addAll(findings);
    search.openSequent().ifPresent(sequent -> details.addAll(causes(sequent)));
    details.add(advice(search));
    return details;
  }

  private static String tried(Set<Attempt> tried) {
    List<String> means = new ArrayList<>(List.of("other seeds", "fewer hypotheses"));

    if (tried.stream().anyMatch(attempt -> attempt.uses(Attempt.Aid.INDUCTION))) {
      means.add("induction");
    }
    if (tried.stream().anyMatch(attempt -> attempt.uses(Attempt.Aid.INSTANCES))) {
      means.add("instances for the terms in sight");
    }
    if (tried.stream().anyMatch(attempt -> attempt.engine() == Attempt.Engine.CVC5)) {
      means.add("cvc5 where it is available");
    }
    return "The search for a proof tried " + String.join(", ", means) + ".";
  }

  private static List<String> causes(EncodedSequent sequent) {
    List<String> causes = new ArrayList<>();
    sequent.omitted().stream()
        .distinct()
        .forEach(
            construct -> causes.add("A hypothesis was left out because of " + construct + "."));
    List<Term> own = new ArrayList<>(sequent.conditions());
    own.add(sequent.goal());
    List<Term> subterms = Traversal.subterms(own);
    Set<String> constructs = new LinkedHashSet<>();
    subterms.forEach(term -> Constructs.behind(term).ifPresent(constructs::add));
    if (!constructs.isEmpty()) {
      causes.add(
          "Likely cause: the obligation depends on " + String.join(" and on ", constructs) + ".");
    }
    List<String> alternating =
        sequent.invariant().stream()
            .filter(hypothesis -> alternates(hypothesis.formula()))
            .flatMap(hypothesis -> hypothesis.source().stream())
            .map(Conjunct::name)
            .toList();
    if (!alternating.isEmpty()) {
      causes.add(
          "An \\E under an \\A, which can keep a solver making new witnesses, is in "
              + String.join(", ", alternating)
              + ".");
    }
    return causes;
  }

  /** Whether an existential quantifier stands under a universal one. */
  private static boolean alternates(Term formula) {
    return Terms.conjuncts(formula).stream()
        .anyMatch(
            part ->
                part instanceof Term.Forall forall && Quantifiers.makesWitnesses(forall.body()));
  }

  private static String advice(ProofSearch search) {
    if (search.obstacle() instanceof Reason.Unsupported) {
      return "Next: state the conjunct without that construct, or check it apart with TLC.";
    } else if (search.isHopeless()) {
      return "Next: give every variable a type in the invariant and every constant one in an"
          + " ASSUME, or state the missing fact with --assume.";
    }
    return "Next: raise --timeout, split the conjunct, or state a fact that the proof needs as a"
        + " lemma with --implies.";
  }
}
