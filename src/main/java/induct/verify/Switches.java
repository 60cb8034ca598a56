package induct.verify;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Session;
import induct.spec.Conjunct;
import induct.verify.Sequent.Hypothesis;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts hypotheses behind Boolean constants, if it is to be known which of them a proof uses. */
final class Switches {
  private final List<Hypothesis> hypotheses;
  private final Map<Term, Hypothesis> bySwitch = new LinkedHashMap<>();
  private final List<Term> formulas = new ArrayList<>();
  private final List<Term> all;

  Switches(List<Hypothesis> hypotheses, boolean tracked) {
    this.hypotheses = hypotheses;
    for (Hypothesis hypothesis : hypotheses) {
      if (tracked && !hypothesis.shaping() && !hypothesis.formula().isTrue()) {
        Term on = Terms.constant("hypothesis." + bySwitch.size(), Sort.BOOL);
        bySwitch.put(on, hypothesis);
        formulas.add(Terms.implies(on, hypothesis.formula()));
      } else {
        formulas.add(hypothesis.formula());
      }
    }
    this.all = List.copyOf(bySwitch.keySet());
  }

  List<Term> formulas() {
    return formulas;
  }

  List<Term> all() {
    return all;
  }

  /** The conjuncts behind the hypotheses that the session's last proof may have used. */
  List<Conjunct> used(Session session) {
    Stream<Hypothesis> used =
        all.isEmpty()
            ? hypotheses.stream().filter(hypothesis -> !hypothesis.formula().isTrue())
            : session.core(all).stream().map(bySwitch::get);
    return used.flatMap(hypothesis -> hypothesis.source().stream()).toList();
  }
}
