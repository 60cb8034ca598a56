package induct.verify;

import com.google.common.collect.Lists;
import induct.host.Build;
import induct.prove.ProofSession.Scrutiny;
import induct.solver.Z3Library;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Fingerprints;
import induct.spec.Goal;
import induct.spec.Matrix;
import induct.spec.Premises;
import induct.spec.Sequent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Remembers which conjuncts an obligation was proved from. The key is the meaning of the
 * assumptions, the step and the goal; an entry counts while all its conjuncts are still hypotheses.
 */
final class ProofCache {
  private final ProofStore store;
  private final Fingerprints fingerprints = new Fingerprints();
  private final Map<Conjunct, String> conjuncts = new HashMap<>();
  private final Map<Premises.Step, String> steps = new HashMap<>();
  private final Map<String, Conjunct> invariant = new HashMap<>();
  private final String background;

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

    this.witnessKey =
        fingerprints.ofText(
            background + " witness " + fingerprints.of(matrix.claim().init().formula()));
    for (Conjunct conjunct : matrix.goals()) {
      conjuncts.put(conjunct, fingerprints.of(conjunct.formula()));
    }
    matrix.invariant().forEach(conjunct -> invariant.putIfAbsent(fingerprint(conjunct), conjunct));
  }

  /** A remembered proof from the sequent's hypotheses, what its goal is given, and these lemmas. */
  Optional<Outcome.Proved> find(Sequent sequent, List<Conjunct> lemmas) {
    Optional<List<String>> entry = store.get(key(sequent));
    List<Conjunct> support = new ArrayList<>();
    List<String> implemented = new ArrayList<>();
    List<Conjunct> further =
        Stream.concat(lemmas.stream(), sequent.goal().given().stream().map(Goal::conjunct))
            .toList();
    for (String needed : entry.orElse(List.of())) {
      Optional<Conjunct> found =
          Optional.ofNullable(invariant.get(needed))
              .filter(sequent.premises().invariant()::contains)
              .or(
                  () ->
                      further.stream()
                          .filter(lemma -> fingerprint(lemma).equals(needed))
                          .findFirst());
      Optional<Action> alternative =
          sequent.goal().alternatives().stream()
              .filter(each -> found.isEmpty() && fingerprint(each).equals(needed))
              .findFirst();
      if (found.isEmpty() && alternative.isEmpty()) {
        return Optional.empty();
      }
      found.ifPresent(support::add);
      alternative.map(Action::name).ifPresent(implemented::add);
    }
    return entry.map(
        unused ->
            new Outcome.Proved(
                Outcome.Method.CACHE, support, Outcome.Recheck.NOT_ASKED, implemented));
  }

  void remember(Sequent sequent, Outcome.Proved proof) {
    Stream<String> implemented =
        sequent.goal().alternatives().stream()
            .filter(each -> proof.implemented().contains(each.name()))
            .map(this::fingerprint);
    store.put(
        key(sequent),
        Stream.concat(proof.support().stream().map(this::fingerprint), implemented).toList());
  }

  /** Whether the assumptions and the initial predicate are known to be satisfiable. */
  boolean hasWitness() {
    return store.get(witnessKey).isPresent();
  }

  void rememberWitness() {
    store.put(witnessKey, List.of());
  }

  /** Whether so close a look at the premises is known to give no warning. */
  synchronized boolean isQuiet(Premises premises, Scrutiny scrutiny) {
    return store.get(quietKey(premises, scrutiny)).isPresent();
  }

  synchronized void rememberQuiet(Premises premises, Scrutiny scrutiny) {
    store.put(quietKey(premises, scrutiny), List.of());
  }

  private String quietKey(Premises premises, Scrutiny scrutiny) {
    String step = premises.step().map(this::fingerprint).orElse("none");
    return fingerprints.ofText(
        background
            + " quiet "
            + scrutiny
            + " "
            + step
            + " "
            + Lists.transform(premises.invariant(), this::fingerprint));
  }

  private String fingerprint(Conjunct conjunct) {
    return Objects.requireNonNull(conjuncts.get(conjunct));
  }

  private String key(Sequent sequent) {
    String step = sequent.premises().step().map(this::fingerprint).orElse("none");
    Goal goal = sequent.goal();
    return fingerprints.ofText(
        background
            + " "
            + step
            + " "
            + fingerprint(goal.conjunct())
            + " "
            + goal.primed()
            + (goal.given().isEmpty() ? "" : " given")
            + (goal.alternatives().isEmpty() ? "" : " refining"));
  }

  private String fingerprint(Action alternative) {
    return fingerprints.ofText("alternative " + fingerprints.of(alternative.formula()));
  }

  private String fingerprint(Premises.Step step) {
    return steps.computeIfAbsent(
        step, key -> key.initial() + " " + fingerprints.of(key.action().formula()));
  }
}
