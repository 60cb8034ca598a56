package induct.refute;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;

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
final class Instance {
  final Matrix matrix;
  final Stage stage;
  final List<Presumption> presumptions;

  /** Implies the assumptions. */
  final Term assumed;

  final Map<Variable, Sym> state;
  private final Translator translator;
  private final Term invariant;
  private final int constantUnknowns;

  Instance(Matrix matrix, Types types, Stage stage, boolean withState, Allowance allowance) {
    this.matrix = matrix;
    this.stage = stage;
    Context context = new Context(stage, allowance);
    this.translator = new Translator(context, types, stage.reading());
    Constants constants = new Constants(translator, types, matrix.claim(), stage);
    this.assumed = constants.assign();
    this.presumptions = constants.presumptions();
    this.constantUnknowns = context.unknowns().size();
    if (stage.reading().allowsUnspecified()) {
      context.allowUnspecified(stage.unspecified().orElseGet(() -> anything(context, types)));
    }
    List<Expr> conjuncts = matrix.invariant().stream().map(Conjunct::formula).toList();
    Move any =
        withState && !assumed.isFalse()
            ? Move.of(
                translator,
                matrix.claim(),
                List.of(new Branch(List.of(), Assigner.conjuncts(conjuncts))),
                Optional.empty(),
                Map.of())
            : new Move(TRUE, Map.of(), List.of());
    this.state = any.state();
    this.invariant = any.formula();
  }

  /** One value stands for all unspecified expressions, which is one way for TLA+ to be. */
  private static Sym anything(Context context, Types types) {
    Listed others =
        Listed.of(List.of(types.names.value("undefined"), Listed.EMPTY, Mapping.tuple(List.of())));
    return Union.ofAll(List.of(others, Listed.BOOLEAN, Integers.INT)).draw(context);
  }

  /** Something encoded on the instance, with the formulas that its models must satisfy. */
  record Encoded<T>(T subject, Problem problem) {}

  /** Runs an encoding that gives its conditions to {@link Context#constrain}. */
  synchronized <T> Encoded<T> encode(Allowance allowance, Function<Translator, T> encoding) {
    Context context = translator.context;
    return context.tentatively(
        allowance,
        () -> {
          T subject = encoding.apply(translator);
          List<Term> formulas = new ArrayList<>(List.of(assumed, invariant));
          formulas.addAll(context.constraints());
          List<Unknown> unknowns = context.unknowns();
          List<Term> small = new ArrayList<>();
          for (Unknown unknown : context.isWindowed() ? unknowns : List.<Unknown>of()) {
            if (unknown.role() == Unknown.Role.NUMBER) {
              small.add(context.range(unknown.term()).contains(unknown.term()));
            }
          }
          Problem.Meaning meaning =
              new Problem.Meaning(
                  new LinkedHashMap<>(translator.constants),
                  translator.choices.applications(),
                  translator.choices.chosen(),
                  context.unspecified());
          return new Encoded<>(
              subject,
              new Problem(
                  and(formulas),
                  and(small),
                  unknowns.subList(0, constantUnknowns),
                  unknowns.subList(constantUnknowns, unknowns.size()),
                  meaning,
                  context.steps()));
        });
  }

  /** What the reading takes for granted. */
  Term presumed() {
    return stage.reading().isPerverse()
        ? TRUE
        : and(
            presumptions.stream()
                .map(Presumption::holds)
                .filter(holds -> !holds.isFalse())
                .toList());
  }
}
