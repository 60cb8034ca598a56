package induct.finite;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;

import com.google.common.collect.Lists;
import induct.finite.rules.Allowance;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Integers;
import induct.finite.rules.Listed;
import induct.finite.rules.Mapping;
import induct.finite.rules.Sym;
import induct.finite.rules.Union;
import induct.finite.rules.Unknown;
import induct.finite.types.Types;
import induct.logic.Term;
import induct.spec.Branch;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Constant;
import induct.spec.Exprs;
import induct.spec.Premises;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The constants of one stage and, if wanted, any state that satisfies some conjuncts. Sessions on
 * any thread share it: each adds its own encoding for a while, one at a time.
 */
public final class Instance {
  public final Stage stage;
  public final List<Presumption> presumptions;

  /** Implies the assumptions. */
  public final Term assumed;

  public final Map<Variable, Sym> state;
  final Claim claim;
  private final FiniteEncoder encoder;
  private final Term invariant;
  private final int constantUnknowns;

  /** How many of the store's constraints {@link #extend} has returned; -1 before its first call. */
  private int returned = -1;

  Instance(
      Claim claim,
      Types types,
      Stage stage,
      Optional<List<Conjunct>> conjuncts,
      Allowance allowance) {
    this.claim = claim;
    this.stage = stage;
    ConstraintStore store =
        new ConstraintStore(stage.size(), stage.reading() == Reading.INFINITE, allowance);
    this.encoder = new FiniteEncoder(store, types, stage.reading());
    ConstantAssigner constants = new ConstantAssigner(encoder, types, claim, stage);
    this.assumed = constants.assign();
    this.presumptions = constants.presumptions();
    this.constantUnknowns = store.unknowns().size();
    if (stage.reading().allowsUnspecified()) {
      store.allowUnspecified(stage.unspecified().orElseGet(() -> anything(store, types)));
    }
    Move any =
        conjuncts
            .filter(unused -> !assumed.isFalse())
            .map(
                all ->
                    new Branch(List.of(), Exprs.conjuncts(Lists.transform(all, Conjunct::formula))))
            .map(branch -> Move.of(encoder, claim, List.of(branch), Optional.empty(), Map.of()))
            .orElse(Move.NONE);
    this.state = any.state();
    this.invariant = any.formula();
  }

  /** One value stands for all unspecified expressions, which is one way for TLA+ to be. */
  private static Sym anything(ConstraintStore store, Types types) {
    Listed others =
        Listed.of(List.of(types.names.value("undefined"), Listed.EMPTY, Mapping.tuple(List.of())));
    return Union.ofAll(List.of(others, Listed.BOOLEAN, Integers.INT)).draw(store);
  }

  /** What an encoding returned, and the formula that its models must satisfy. */
  public record Encoded<T>(T result, Constraints constraints) {}

  /**
   * Runs an encoding that gives its conditions to {@link ConstraintStore#constrain}, and leaves the
   * instance as it was.
   *
   * @throws Obstacle if the encoding fails or goes past the allowance
   */
  public synchronized <T> Encoded<T> encode(
      Allowance allowance, Function<FiniteEncoder, T> encoding) {
    return encoder.store.tentatively(allowance, () -> encoded(encoding.apply(encoder)));
  }

  /**
   * Runs an encoding and keeps what it adds, for an instance that one session has to itself. The
   * constraints are those that no earlier call has returned.
   *
   * @throws Obstacle if the encoding fails or goes past the instance's allowance
   */
  public synchronized <T> Encoded<T> extend(Function<FiniteEncoder, T> encoding) {
    Encoded<T> encoded = encoded(encoding.apply(encoder));
    returned = encoder.store.constraints().size();
    return encoded;
  }

  private <T> Encoded<T> encoded(T result) {
    ConstraintStore store = encoder.store;
    List<Term> formulas = new ArrayList<>(returned < 0 ? List.of(assumed, invariant) : List.of());
    store.constraints().stream().skip(Math.max(0, returned)).forEach(formulas::add);
    formulas.add(returned < 0 ? presumed() : TRUE);
    List<Unknown> unknowns = store.unknowns();
    List<Term> small = new ArrayList<>();
    for (Unknown unknown : store.isWindowed() ? unknowns : List.<Unknown>of()) {
      if (unknown.role() == Unknown.Role.NUMBER) {
        small.add(store.range(unknown.term()).contains(unknown.term()));
      }
    }
    return new Encoded<>(
        result,
        new Constraints(
            this,
            and(formulas),
            and(small),
            unknowns.subList(0, constantUnknowns),
            unknowns.subList(constantUnknowns, unknowns.size()),
            encoder.choices.applications(),
            encoder.choices.chosen(),
            store.steps()));
  }

  /** Encodes the step of the premises, if they have one, from this instance's state. */
  public Move move(FiniteEncoder encoder, Premises premises) {
    return move(
        encoder,
        premises,
        premises.step().map(step -> step.branches(encoder.usages)).orElse(List.of()));
  }

  /** The same, with these branches in place of the step's own. */
  public Move move(FiniteEncoder encoder, Premises premises, List<Branch> branches) {
    Optional<Map<Variable, Sym>> from = premises.action().map(action -> state);
    return premises.step().isPresent()
        ? Move.of(encoder, claim, branches, from, Map.of())
        : new Move(TRUE, state, List.of());
  }

  /** Where the goal of those premises is evaluated. */
  public Env after(Move move, Premises premises) {
    return premises.action().isPresent()
        ? Env.of(state).withNext(move.state())
        : Env.of(move.state());
  }

  Map<Constant, Sym> constants() {
    return encoder.constants;
  }

  Optional<Sym> unspecified() {
    return encoder.store.unspecified();
  }

  /** What the reading takes for granted. */
  private Term presumed() {
    return stage.reading().isPerverse()
        ? TRUE
        : and(
            presumptions.stream()
                .map(Presumption::holds)
                .filter(holds -> !holds.isFalse())
                .toList());
  }
}
