package induct.spec;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A claim split into its obligations: every conjunct against Init and against every action.
 *
 * @param properties the rows of the claim's properties and assertions
 */
public record Matrix(
    Claim claim,
    List<Action> actions,
    List<Conjunct> invariant,
    List<Conjunct> implied,
    List<PropertyRow> properties) {
  /** With the rows that the claim's properties and assertions call for. */
  public Matrix(
      Claim claim, List<Action> actions, List<Conjunct> invariant, List<Conjunct> implied) {
    this(
        claim,
        actions,
        invariant,
        implied,
        PropertyRows.of(claim, actions, Iterables.concat(invariant, implied)));
  }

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

  /** All that an obligation concludes: the {@link #conjuncts}, then the parts of the properties. */
  public List<Conjunct> goals() {
    return Stream.concat(
            conjuncts().stream(), ofProperties().stream().map(Obligation::conjunct).distinct())
        .toList();
  }

  /** Initiation, then consecution action by action, then the implications, then the properties. */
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
    obligations.addAll(ofProperties());
    return obligations;
  }

  /** The obligations of the properties and assertions. */
  public List<Obligation> ofProperties() {
    return properties.stream().flatMap(row -> row.obligations().stream()).toList();
  }

  /** The distinct conjuncts of the properties' obligations of this kind. */
  public List<Conjunct> required(Class<? extends Obligation> kind) {
    return ofProperties().stream()
        .filter(kind::isInstance)
        .map(Obligation::conjunct)
        .distinct()
        .toList();
  }

  /** The obligations of assertions in actions, by the step in which the assertion fails. */
  public Map<Action, Obligation.Assertion> failingSteps() {
    Map<Action, Obligation.Assertion> steps = new LinkedHashMap<>();
    for (Obligation obligation : ofProperties()) {
      if (obligation instanceof Obligation.Assertion assertion && assertion.action().isPresent()) {
        steps.put(assertion.failure(), assertion);
      }
    }
    return steps;
  }

  /**
   * Those of the {@link #goals} that are no part of a property with a part that is not among them.
   */
  public List<Conjunct> withWholeProperties(Collection<Conjunct> some) {
    Set<String> partial = new HashSet<>();
    ofProperties().stream()
        .filter(each -> !some.contains(each.conjunct()))
        .forEach(each -> partial.add(each.conjunct().group()));
    if (!some.containsAll(conjuncts())) {
      claim.properties().stream()
          .filter(Property::hasInvariants)
          .forEach(each -> partial.add(each.name()));
    }
    Set<Conjunct> plain = new HashSet<>(conjuncts());
    return goals().stream()
        .filter(
            each ->
                some.contains(each) && (plain.contains(each) || !partial.contains(each.group())))
        .toList();
  }

  /** The same matrix without some of its {@link #goals}. */
  public Matrix without(Set<Conjunct> dropped) {
    return new Matrix(
        claim,
        actions,
        invariant.stream().filter(each -> !dropped.contains(each)).toList(),
        implied.stream().filter(each -> !dropped.contains(each)).toList(),
        properties.stream()
            .map(
                row ->
                    new PropertyRow(
                        row.name(),
                        row.obligations().stream()
                            .filter(each -> !dropped.contains(each.conjunct()))
                            .toList()))
            .filter(row -> !row.obligations().isEmpty())
            .toList());
  }

  private List<Conjunct> preservedIn(Lemma lemma) {
    return invariant.subList(0, new ConjunctSplitter().split(lemma.preserved()).size());
  }
}
