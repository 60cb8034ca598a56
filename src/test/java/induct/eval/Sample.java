package induct.eval;

import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Variable;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Expressions in the scope of Sample.tla, and a step to evaluate them in. */
record Sample(Input input) {
  static Sample of(String... expressions) {
    return new Sample(
        Frontend.read(
            resource("Sample.tla"), Request.DEFAULT.withExpressions(List.of(expressions))));
  }

  static Path resource(String name) {
    try {
      return Path.of(Sample.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  Expr get(int index) {
    return input.expressions().get(index);
  }

  Map<Constant, Value> constants() {
    Value weight = Values.operator(1, Map.of(List.of(Values.of(1)), Values.of(7)), Values.of(0));
    return Map.of(input.constants().get(0), weight);
  }

  Evaluator evaluator() {
    return new Evaluator(constants());
  }

  Scene step() {
    return Scene.step(state(1), state(5));
  }

  Map<Variable, Value> state(int x) {
    List<Variable> variables = input.variables();
    return Map.of(
        variables.get(0), Values.of(x), variables.get(1), Values.set(List.of(Values.of(2))));
  }
}
