package induct.tla.goal;

import com.google.common.collect.Maps;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Usage;
import induct.tla.parse.Configuration;
import induct.tla.translate.Translator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the values of a configuration add to a claim whose constants stay symbolic. */
final class ConfiguredModel {
  private final String file;
  private final ConfiguredConstants constants;
  private final ConfiguredValues values;
  private final FactWriter writer;
  private final boolean assumed;

  ConfiguredModel(
      Configuration config, boolean assumed, NameResolver names, Translator translator) {
    this.file = config.source().fileName();
    this.constants = new ConfiguredConstants(config.assignments(), false, names, translator);
    this.values = new ConfiguredValues(constants);
    this.writer = new FactWriter(names, translator.printer());
    this.assumed = assumed;
  }

  Claim applyTo(Claim claim) {
    List<Named> facts = facts(claim);
    Map<Constant, Expr> hints = new LinkedHashMap<>(constants.hints());
    List<String> notes = new ArrayList<>(claim.notes());
    if (assumed) {
      // A hint has strings for model values, which the facts rule out.
      hints
          .keySet()
          .removeAll(
              Maps.filterValues(constants.assigned(), ConfiguredValues::hasModelValue).keySet());
      notes.add(
          facts.isEmpty()
              ? "The values in " + file + " show nothing more to assume."
              : "What the values in " + file + " show is assumed, but sizes stay symbolic.");
    }
    return claim
        .configured(Collections.unmodifiableMap(hints), facts, List.copyOf(notes))
        .assuming(assumed ? facts : List.of());
  }

  private List<Named> facts(Claim claim) {
    List<Expr> assumptions = claim.assumptions().stream().map(Named::formula).toList();
    List<Expr> formulas = claim.formulas();
    Usage.Finder usages = new Usage.Finder();
    Set<Constant> subjects = new HashSet<>();
    formulas.forEach(formula -> subjects.addAll(usages.of(formula).constants()));
    if (!assumed) {
      // Nobody should be offered what the assumptions may contradict.
      Exprs.conjuncts(assumptions).stream()
          .filter(values::violate)
          .forEach(violated -> subjects.removeAll(usages.of(violated).constants()));
    }
    List<Expr.ConstantRef> references = new ArrayList<>();
    constants
        .assigned()
        .forEach(
            (constant, line) -> {
              if (subjects.contains(constant)) {
                references.add(new Expr.ConstantRef(constant, List.of(), line.span()));
              }
            });
    return ConfiguredFacts.about(references, formulas, values, writer).stream()
        .filter(fact -> !GoalFormulas.covers(assumptions, List.of(fact.formula())))
        .toList();
  }
}
