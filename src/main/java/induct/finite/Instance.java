package induct.finite;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;

import induct.finite.rules.Allowance;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Integers;
import induct.finite.rules.Listed;
import induct.finite.rules.Mapping;
import induct.finite.rules.Sym;
import induct.finite.rules.Union;
import induct.finite.rules.Unknown;
import induct.finite.types.Types;
import induct.logic.Term;
import induct.spec.Branch;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The constants of one stage and, if wanted, any state that satisfies the invariant. Obligations
 * share it: each adds its own encoding for a while, one at a time.
 */
public final class Instance {
  public final Matrix matrix;
  public final Stage stage;
  public final List<Presumption> presumptions;

  /** Implies the assumptions. */
  public final Term assumed;

  public final Map<Variable, Sym> state;
  private final FiniteEncoder encoder;
  private final Term invariant;
  private final int constantUnknowns;

  Instance(Matrix matrix, Types types, Stage stage, boolean withState, Allowance allowance) {
    this.matrix = matrix;
    this.stage = stage;
    ConstraintStore store = new ConstraintStore(stage, allowance);
    this.encoder = new FiniteEncoder(store, types, stage.reading());
    ConstantAssigner constants = new ConstantAssigner(encoder, types, matrix.claim(), stage);
    this.assumed = constants.assign();
    this.presumptions = constants.presumptions();
    this.constantUnknowns = store.unknowns().size();
    if (stage.reading().allowsUnspecified()) {
      store.allowUnspecified(stage.unspecified().orElseGet(() -> anything(store, types)));
    }
    List<Expr> conjuncts = matrix.invariant().stream().map(Conjunct::formula).toList();
    Move any =
        withState && !assumed.isFalse()
            ? Move.of(
                encoder,
                matrix.claim(),
                List.of(new Branch(List.of(), Assigner.conjuncts(conjuncts))),
                Optional.empty(),
                Map.of())
            : new Move(TRUE, Map.of(), List.of());
    this.state = any.state();
    this.invariant = any.formula();
  }

  /** One value stands for all unspecified expressions, which is one way for TLA+ to be. */
  private static Sym anything(ConstraintStore store, Types types) {
    Listed others =
        Listed.of(List.of(types.names.value("undefined"), Listed.EMPTY, Mapping.tuple(List.of())));
    return Union.ofAll(List.of(others, Listed.BOOLEAN, Integers.INT)).draw(store);
  }

  /** Something encoded on the instance, with the formulas that its models must satisfy. */
  public record Encoded<T>(T subject, Constraints problem) {}

  /** Runs an encoding that gives its conditions to {@link ConstraintStore#constrain}. */
  public synchronized <T> Encoded<T> encode(
      Allowance allowance, Function<FiniteEncoder, T> encoding) {
    ConstraintStore store = encoder.store;
    return store.tentatively(
        allowance,
        () -> {
          T subject = encoding.apply(encoder);
          List<Term> formulas = new ArrayList<>(List.of(assumed, invariant));
          formulas.addAll(store.constraints());
          List<Unknown> unknowns = store.unknowns();
          List<Term> small = new ArrayList<>();
          for (Unknown unknown : store.isWindowed() ? unknowns : List.<Unknown>of()) {
            if (unknown.role() == Unknown.Role.NUMBER) {
              small.add(store.range(unknown.term()).contains(unknown.term()));
            }
          }
          Constraints.Meaning meaning =
              new Constraints.Meaning(
                  new LinkedHashMap<>(encoder.constants),
                  encoder.choices.applications(),
                  encoder.choices.chosen(),
                  store.unspecified());
          return new Encoded<>(
              subject,
              new Constraints(
                  and(formulas),
                  and(small),
                  unknowns.subList(0, constantUnknowns),
                  unknowns.subList(constantUnknowns, unknowns.size()),
                  meaning,
                  store.steps()));
        });
  }

  /** What the reading takes for granted. */
  public Term presumed() {
    return stage.reading().isPerverse()
        ? TRUE
        : and(
            presumptions.stream()
                .map(Presumption::holds)
                .filter(holds -> !holds.isFalse())
                .toList());
  }
}
