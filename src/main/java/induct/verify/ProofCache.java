package induct.verify;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import induct.host.Build;
import induct.prove.ProofSession.Inspection;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Remembers which conjuncts an obligation was proved from. The key is the meaning of the
 * assumptions, the step and the goal; a proof counts while all its conjuncts are still hypotheses.
 */
final class ProofCache {
  /** The latest proofs of one goal that are kept, as several invariants may share the goal. */
  private static final int KEPT = 3;

  private static final String IMPOSSIBLE = "impossible";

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
    return proofs(key(sequent)).stream()
        .flatMap(proof -> fit(proof, sequent, lemmas).stream())
        .findFirst();
  }

  /** Each proof of an entry is the fingerprints of what it needs, with spaces between them. */
  private List<String> proofs(String key) {
    return store.get(key).orElse(List.of());
  }

  private Optional<Outcome.Proved> fit(String proof, Sequent sequent, List<Conjunct> lemmas) {
    List<Conjunct> support = new ArrayList<>();
    List<String> implemented = new ArrayList<>();
    List<Conjunct> further =
        Stream.concat(lemmas.stream(), sequent.goal().given().stream().map(Goal::conjunct))
            .toList();
    for (String needed : Splitter.on(' ').omitEmptyStrings().split(proof)) {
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
    return Optional.of(
        new Outcome.Proved(Outcome.Method.CACHE, support, Outcome.Recheck.NOT_ASKED, implemented));
  }

  void remember(Sequent sequent, Outcome.Proved proof) {
    Stream<String> implemented =
        sequent.goal().alternatives().stream()
            .filter(each -> proof.implemented().contains(each.name()))
            .map(this::fingerprint);
    String needs =
        Stream.concat(proof.support().stream().map(this::fingerprint), implemented)
            .collect(Collectors.joining(" "));
    String key = key(sequent);
    store.put(
        key, Stream.concat(Stream.of(needs), proofs(key).stream()).distinct().limit(KEPT).toList());
  }

  /** Whether the assumptions and the initial predicate are known to be satisfiable. */
  boolean hasWitness() {
    return store.get(witnessKey).isPresent();
  }

  void rememberWitness() {
    store.put(witnessKey, List.of());
  }

  /** What so close a look at the premises has found before. */
  synchronized Optional<Inspection> find(Premises premises, Scrutiny scrutiny) {
    return store
        .get(key(premises, scrutiny))
        .map(entry -> new Inspection(!entry.contains(IMPOSSIBLE), List.of()));
  }

  /** Hazards are not kept, as they have places and the key knows of none. */
  synchronized void remember(Premises premises, Scrutiny scrutiny, Inspection found) {
    if (found.hazards().isEmpty() && find(premises, scrutiny).isEmpty()) {
      store.put(key(premises, scrutiny), found.possible() ? List.of() : List.of(IMPOSSIBLE));
    }
  }

  private String key(Premises premises, Scrutiny scrutiny) {
    return fingerprints.ofText(
        background
            + " inspection "
            + scrutiny
            + " "
            + stepOf(premises)
            + " "
            + Lists.transform(premises.invariant(), this::fingerprint));
  }

  private String fingerprint(Conjunct conjunct) {
    return Objects.requireNonNull(conjuncts.get(conjunct));
  }

  private String key(Sequent sequent) {
    Goal goal = sequent.goal();
    return fingerprints.ofText(
        background
            + " "
            + stepOf(sequent.premises())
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

  private String stepOf(Premises premises) {
    return premises.step().map(this::fingerprint).orElse("none");
  }

  private String fingerprint(Premises.Step step) {
    return steps.computeIfAbsent(
        step, key -> key.initial() + " " + fingerprints.of(key.action().formula()));
  }
}
