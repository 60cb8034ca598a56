package induct.infer;

import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.ConjunctSplitter;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.tla.RootModule;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verification;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A draft as it reads back from its text, split into conjuncts, with the origin of each. */
final class Proposal {
  final Draft draft;
  final Draft.Printed printed;
  final List<Named> premises;
  final Matrix matrix;

  /** The conjuncts of the inferred types. */
  final List<Conjunct> typing;

  /** For each conjunct of a lemma, the lemma's position in the draft. */
  private final Map<Conjunct, Integer> lemmas = new HashMap<>();

  /**
   * @param name of the module
   * @param stated the claim's assumptions that the module does not make, to print as premises
   * @param presumed further assumptions, which become premises too
   */
  Proposal(
      RootModule root,
      String name,
      Claim goal,
      List<Named> stated,
      List<Named> presumed,
      Draft draft) {
    this.draft = draft;
    this.premises = Stream.concat(stated.stream(), presumed.stream()).toList();
    this.printed = draft.print(root, name, Optional.of(goal), premises);
    ConjunctSplitter splitter = new ConjunctSplitter();
    this.typing = splitter.split(printed.typing());
    List<Conjunct> invariant = new ArrayList<>(typing);
    invariant.addAll(splitter.split(printed.goals()));
    for (int i = 0; i < printed.lemmas().size(); i++) {
      for (Conjunct conjunct : splitter.split(List.of(printed.lemmas().get(i)))) {
        lemmas.put(conjunct, i);
        invariant.add(conjunct);
      }
    }
    // A goal that had to be printed anew must imply the user's own; one that has a name is its own.
    List<Named> asked =
        Stream.concat(goal.invariants().stream(), goal.implied().stream())
            .filter(
                each ->
                    !(each.formula() instanceof Expr.Call call
                        && printed.goals().stream()
                            .anyMatch(read -> Exprs.same(read.formula(), call))))
            .toList();
    Claim claim =
        goal.assuming(presumed)
            .withGoal(
                Stream.of(printed.typing(), printed.goals(), printed.lemmas())
                    .flatMap(List::stream)
                    .toList(),
                asked);
    // Conjuncts are told apart by name, so one splitter must name them all.
    this.matrix = new Matrix(claim, Matrix.of(claim).actions(), invariant, splitter.split(asked));
  }

  Optional<Integer> lemmaOf(Conjunct conjunct) {
    return Optional.ofNullable(lemmas.get(conjunct));
  }

  /** For each lemma, the obligations of other conjuncts whose proofs use it. */
  List<Obligation> users(int lemma, Verification verification) {
    return verification.results().stream()
        .filter(
            result ->
                !lemmaOf(result.obligation().conjunct()).equals(Optional.of(lemma))
                    && uses(result).contains(lemma))
        .map(Result::obligation)
        .toList();
  }

  private List<Integer> uses(Result result) {
    return result.outcome() instanceof Outcome.Proved proof
        ? proof.support().stream().flatMap(used -> lemmaOf(used).stream()).toList()
        : List.of();
  }

  /** The lemmas that the proofs of the goal and the types use, directly or through others. */
  List<Expr> usedLemmas(Verification verification) {
    Set<Integer> used = new TreeSet<>();
    for (int before = -1; used.size() > before; ) {
      before = used.size();
      for (Result result : verification.results()) {
        if (lemmaOf(result.obligation().conjunct()).map(used::contains).orElse(true)) {
          used.addAll(uses(result));
        }
      }
    }
    return used.stream().map(draft.lemmas()::get).toList();
  }
}
