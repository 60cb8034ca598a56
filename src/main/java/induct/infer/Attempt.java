package induct.infer;

import com.google.common.collect.Lists;
import induct.refute.Counterexample;
import induct.refute.Trace;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.ExprPrinter;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Variable;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A proposal, and what the verifier made of it. */
record Attempt(Proposal proposal, Verification verification) {
  boolean isSettled() {
    return verification.verdict() == Verdict.PROVED || verification.verdict() == Verdict.VACUOUS;
  }

  Duration cost() {
    return verification.encoding().plus(verification.solving());
  }

  List<Result> failures() {
    return verification.results().stream()
        .filter(result -> !(result.outcome() instanceof Outcome.Proved))
        .toList();
  }

  /** The refutation, if an initial state violates a property. No lemma could mend that. */
  Optional<Inference> refutedAtStart() {
    for (Result result : verification.results()) {
      if (result.obligation().property().isPresent()
          && result.obligation().taken().isEmpty()
          && result.outcome() instanceof Outcome.Refuted refuted) {
        Counterexample found = refuted.counterexample();
        Trace trace =
            new Trace(
                result.obligation().conjunct(),
                found.constants(),
                found.before(),
                List.of(),
                found.falseFor());
        return Optional.of(Inference.refuted(proposal.matrix, trace, found.missingAssumptions()));
      }
    }
    return Optional.empty();
  }

  /** What the user is told. With only types asked for, one that is missing makes it unknown. */
  Inference inference(ExprPrinter root, Claim goal, Typing typing, boolean typesOnly) {

    ExprPrinter printer = root.defining(proposal.draft.helpers());
    Set<Conjunct> established =
        verification.verdict() == Verdict.VACUOUS ? Set.of() : verification.established();
    Map<String, String> types = new LinkedHashMap<>();
    Map<String, String> untyped = new LinkedHashMap<>();
    for (Variable variable : goal.variables()) {
      List<Conjunct> own =
          proposal.typing.stream()
              .filter(conjunct -> typing.typed(conjunct).equals(Optional.of(variable)))
              .toList();
      List<Conjunct> type =
          !own.isEmpty()
              ? own
              : typing.types.stated().stream()
                  .filter(conjunct -> typing.typed(conjunct).equals(Optional.of(variable)))
                  .limit(1)
                  .toList();
      if (!type.isEmpty()
          && established.containsAll(type)
          && !typing.untyped().containsKey(variable.name())) {
        types.put(
            variable.name(),
            printer.print(Exprs.junction(Op.AND, Lists.transform(type, Conjunct::formula))));
      } else {
        untyped.put(
            variable.name(),
            typing.untyped().getOrDefault(variable.name(), "Its type was not proved."));
      }
    }

    List<Inference.Lemma> lemmas = new ArrayList<>();
    for (int i = 0; i < proposal.draft.lemmas().size(); i++) {
      Optional<Integer> lemma = Optional.of(i);
      if (proposal.matrix.invariant().stream()
          .filter(conjunct -> proposal.lemmaOf(conjunct).equals(lemma))
          .allMatch(established::contains)) {
        lemmas.add(
            new Inference.Lemma(
                proposal.printed.lemmas().get(i).name(),
                printer.print(proposal.draft.lemmas().get(i)),
                proposal.users(i, verification)));
      }
    }
    Verdict verdict =
        !isSettled()
                || (typesOnly && !untyped.isEmpty() && verification.verdict() == Verdict.PROVED)
            ? Verdict.UNKNOWN
            : verification.verdict();
    boolean proved = verification.verdict() == Verdict.PROVED;
    return new Inference(
        goal,
        verdict,
        Optional.of(proposal.printed.module()).filter(text -> proved),
        proposal.printed.definitions(),
        proposal.printed.whole().filter(whole -> proved),
        types,
        untyped,
        proposal.premises.stream()
            .map(
                premise ->
                    Draft.isStatable(premise)
                        ? printer.print(premise.formula())
                        : premise.formula().span().text())
            .toList(),
        lemmas,
        Optional.empty(),
        verification);
  }
}
