package induct.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes the rows of a claim's properties and assertions. */
final class PropertyRows {
  private final Claim claim;
  private final List<Action> actions;
  private final Set<String> names = new HashSet<>();
  private final List<PropertyRow> rows = new ArrayList<>();

  private PropertyRows(Claim claim, List<Action> actions) {
    this.claim = claim;
    this.actions = actions;
  }

  /** Conjuncts are told apart by name, so the new ones get none that the others have. */
  static List<PropertyRow> of(Claim claim, List<Action> actions, Iterable<Conjunct> others) {
    PropertyRows made = new PropertyRows(claim, actions);
    others.forEach(each -> made.names.add(each.name()));
    claim.properties().forEach(made::addProperty);
    if (claim.assertions()) {
      Assertions.in(List.of(claim.init().formula(), claim.next().formula()))
          .forEach(made::addAssertion);
    }
    return List.copyOf(made.rows);
  }

  /** One row for each {@code [][A]_v}, of which the first has the initial predicate too. */
  private void addProperty(Property property) {
    List<Named> steps = property.steps();
    List<AllowedSteps> allowed =
        steps.stream().map(step -> new AllowedSteps(step, property.isRefinement())).toList();
    List<Obligation> row = new ArrayList<>();
    property
        .initial()
        .ifPresent(
            initial ->
                row.add(
                    new Obligation.Start(
                        conjunct(initial.name(), property.name(), initial),
                        allowed.stream().findFirst())));
    if (steps.isEmpty()) {
      add(property.name(), row);
    }
    for (int i = 0; i < steps.size(); i++) {
      String name = property.name() + (steps.size() == 1 ? "" : "!" + (i + 1));
      Conjunct conjunct = conjunct(name, property.name(), steps.get(i));
      for (Action action : actions) {
        row.add(new Obligation.Step(action, conjunct, allowed.get(i)));
      }
      add(conjunct.name(), row);
      row.clear();
    }
  }

  private void addAssertion(Named assertion) {
    Span span = assertion.span();
    Conjunct conjunct =
        conjunct(
            assertion.name(),
            assertion.name(),
            new Named("FALSE", new Expr.Bool(false, span), span));

    List<Obligation> row = new ArrayList<>();
    Named init = claim.init();
    AssertionFailures.inInit(span, claim)
        .ifPresent(
            body ->
                row.add(
                    new Obligation.Assertion(
                        Optional.empty(),
                        conjunct,
                        new Action(
                            init.name() + " " + conjunct.name(),
                            init.name(),
                            List.of(),
                            body,
                            init.span()))));
    for (Action action : actions) {
      AssertionFailures.inAction(conjunct, action, claim.variables())
          .ifPresent(
              failure -> row.add(new Obligation.Assertion(Optional.of(action), conjunct, failure)));
    }
    add(conjunct.name(), row);
  }

  private void add(String name, List<Obligation> obligations) {
    if (!obligations.isEmpty()) {
      rows.add(new PropertyRow(name, List.copyOf(obligations)));
    }
  }

  private Conjunct conjunct(String name, String property, Named part) {
    return new Conjunct(
        ConjunctSplitter.unique(name, names), property, part.formula(), part.span());
  }
}
