package induct.verify;

import com.google.common.collect.Iterables;
import induct.host.Build;
import induct.solver.Z3Library;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Fingerprints;
import induct.spec.Matrix;
import induct.spec.Obligation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Remembers which conjuncts an obligation was proved from. The key is the meaning of the
 * assumptions, the step and the goal; an entry counts while all its conjuncts are still hypotheses.
 */
final class ProofCache {
  private final ProofStore store;
  private final Fingerprints fingerprints = new Fingerprints();
  private final Map<Conjunct, String> conjuncts = new HashMap<>();
  private final Map<Action, String> actions = new HashMap<>();
  private final Map<String, Conjunct> invariant = new HashMap<>();
  private final String background;
  private final String init;
  private final String witnessKey;

  ProofCache(ProofStore store, Matrix matrix) {
    this.store = store;
    StringBuilder text =
        new StringBuilder(Build.identity()).append(' ').append(Z3Library.version());
    matrix
        .claim()
        .assumptions()
        .forEach(assumption -> text.append(' ').append(fingerprints.of(assumption.formula())));
    this.background = fingerprints.ofText(text.toString());
    this.init = fingerprints.of(matrix.claim().init().formula());
    this.witnessKey = fingerprints.ofText(background + " witness " + init);
    for (Conjunct conjunct : Iterables.concat(matrix.invariant(), matrix.implied())) {
      conjuncts.put(conjunct, fingerprints.of(conjunct.formula()));
    }
    matrix.invariant().forEach(conjunct -> invariant.putIfAbsent(fingerprint(conjunct), conjunct));
    matrix.actions().forEach(action -> actions.put(action, fingerprints.of(action.formula())));
  }

  /** The support of a remembered proof from the invariant and these lemmas. */
  Optional<List<Conjunct>> find(Obligation obligation, List<Conjunct> lemmas) {
    Optional<List<String>> entry = store.get(key(obligation));
    List<Conjunct> support = new ArrayList<>();
    for (String needed : entry.orElse(List.of())) {
      Optional<Conjunct> found =
          Optional.ofNullable(invariant.get(needed))
              .or(
                  () ->
                      lemmas.stream()
                          .filter(lemma -> fingerprint(lemma).equals(needed))
                          .findFirst());
      if (found.isEmpty()) {
        return Optional.empty();
      }
      support.add(found.get());
    }
    return entry.map(unused -> support);
  }

  void remember(Obligation obligation, List<Conjunct> support) {
    store.put(key(obligation), support.stream().map(this::fingerprint).toList());
  }

  /** Whether the assumptions and the initial predicate are known to be satisfiable. */
  boolean hasWitness() {
    return store.get(witnessKey).isPresent();
  }

  void rememberWitness() {
    store.put(witnessKey, List.of());
  }

  private String fingerprint(Conjunct conjunct) {
    return Objects.requireNonNull(conjuncts.get(conjunct));
  }

  private String key(Obligation obligation) {
    String premise = "implication";
    if (obligation instanceof Obligation.Consecution step) {
      premise = "step " + actions.get(step.action());
    } else if (obligation instanceof Obligation.Initiation) {
      premise = "init " + init;
    }
    return fingerprints.ofText(
        background + " " + premise + " " + fingerprint(obligation.conjunct()));
  }
}
