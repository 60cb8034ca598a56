package induct.finite;

import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.finite.rules.Decoder;
import induct.logic.Term;
import induct.spec.Constant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One model of a {@link FiniteSession}. It can be read until the session is closed. */
public final class Model extends Decoder {
  private final Constraints constraints;

  Model(UnaryOperator<Term> model, Constraints constraints) {
    super(model);
    this.constraints = constraints;
    Instance instance = constraints.instance();
    instance.constants().forEach((constant, value) -> constants.put(constant, value(value)));
    for (Constant constant : instance.claim.constants()) {
      Value value = constants.remove(constant);
      constants.put(constant, value == null ? operator(constant) : value);
    }
  }

  private Value operator(Constant operator) {
    Map<List<Value>, Value> points = new LinkedHashMap<>();
    for (Choices.Application application : constraints.applications()) {
      if (application.operator().equals(operator)
          && value(application.arguments()) instanceof Table arguments) {
        points.put(arguments.values(), value(application.value()));
      }
    }
    return Values.operator(
        operator.arity(),
        points,
        points.values().stream().reduce(Values.FALSE, (earlier, later) -> later));
  }

  /** What the model says of the questions that TLA+ leaves open. */
  public ModelOracle oracle() {
    List<ModelOracle.Witness> witnesses = new ArrayList<>();
    for (Choices.Chosen chosen : constraints.chosen()) {
      witnesses.add(
          new ModelOracle.Witness(
              chosen.span(), chosen.witnesses().map(this::value), value(chosen.value())));
    }
    return new ModelOracle(witnesses, constraints.instance().unspecified().map(this::value));
  }

  /** The branch by which the move is made; the first, if there are several. */
  public Optional<Move.Alternative> taken(Move move) {
    return move.alternatives().stream().filter(each -> holds(each.taken())).findFirst();
  }
}
