package induct.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A claim split into its obligations: every conjunct against Init and against every action. */
public record Matrix(
    Claim claim, List<Action> actions, List<Conjunct> invariant, List<Conjunct> implied) {

  public static Matrix of(Claim claim) {
    ConjunctSplitter conjuncts = new ConjunctSplitter();
    List<Conjunct> invariant = conjuncts.split(claim.invariants());
    return new Matrix(
        claim, ActionSplitter.split(claim), invariant, conjuncts.split(claim.implied()));
  }

  /** The conjuncts of the invariant, then the implied ones. */
  public List<Conjunct> conjuncts() {
    return Stream.concat(invariant.stream(), implied.stream()).toList();
  }

  /** Initiation, then consecution action by action, then the implications. */
  public List<Obligation> obligations() {
    List<Obligation> obligations = new ArrayList<>();
    if (claim.lemma().isEmpty()) {
      invariant.forEach(conjunct -> obligations.add(new Obligation.Initiation(conjunct)));
    }
    List<Conjunct> preserved = claim.lemma().map(this::preservedIn).orElse(invariant);
    for (Action action : actions) {
      preserved.forEach(conjunct -> obligations.add(new Obligation.Consecution(action, conjunct)));
    }
    implied.forEach(conjunct -> obligations.add(new Obligation.Implication(conjunct)));
    return obligations;
  }

  private List<Conjunct> preservedIn(Lemma lemma) {
    return invariant.subList(0, new ConjunctSplitter().split(lemma.preserved()).size());
  }
}
