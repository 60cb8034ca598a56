package induct.eval.run;

import induct.eval.Disjunction;
import induct.eval.FunctionSet;
import induct.eval.Functions;
import induct.eval.PowerSet;
import induct.eval.ProductSet;
import induct.eval.Semantics;
import induct.eval.SequenceSet;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Op;
import java.util.List;
import java.util.function.Predicate;

/** Evaluates the built-in operators. */
final class Builtins {
  private final Interpreter interpreter;
  private final Semantics tla;

  Builtins(Interpreter interpreter, Semantics tla) {
    this.interpreter = interpreter;
    this.tla = tla;
  }

  /** First the operators that decide whether, or in which state, an operand is evaluated. */
  Value value(Expr.Builtin expr, Env env, Frame frame) {
    List<Expr> operands = expr.arguments();
    Predicate<Expr> holds = formula -> interpreter.holds(formula, env, frame);
    return switch (expr.op()) {
      case AND -> Values.of(!Disjunction.any(operands, holds.negate()));
      case OR -> Values.of(Disjunction.any(operands, holds));
      case NOT -> Values.of(!holds.test(operands.get(0)));
      case IMPLIES ->
          Values.of(Disjunction.any(List.of(0, 1), i -> holds.test(operands.get(i)) == (i == 1)));
      case EQUIVALENT -> Values.of(holds.test(operands.get(0)) == holds.test(operands.get(1)));
      case IF -> interpreter.value(operands.get(holds.test(operands.get(0)) ? 1 : 2), env, frame);
      case PRIME -> interpreter.value(operands.get(0), env, frame.next());
      case UNCHANGED ->
          Values.of(
              tla.equal(
                  interpreter.value(operands.get(0), env, frame.next()),
                  interpreter.value(operands.get(0), env, frame)));
      case ENABLED -> Values.of(Transitions.isEnabled(interpreter, operands.get(0), env, frame));
      case SELECT_SEQ -> select(expr, env, frame);
      default -> strict(expr.op(), interpreter.values(operands, env, frame));
    };
  }

  private Value select(Expr.Builtin expr, Env env, Frame frame) {
    Expr.Lambda test = (Expr.Lambda) expr.argument(1);
    Local parameter = test.parameters().get(0);
    return tla.sequences.select(
        interpreter.value(expr.argument(0), env, frame),
        element -> interpreter.holds(test.body(), env.bind(parameter, element), frame));
  }

  private Value strict(Op op, List<Value> v) {
    return switch (op) {
      case EQUAL -> Values.of(tla.equal(v.get(0), v.get(1)));
      case IS_MODEL_VALUE -> Values.of(v.get(0) instanceof Value.Model);
      case BOOLEAN -> Values.BOOLEAN;
      case STRING -> Values.STRING;
      case SET -> tla.sets.of(v);
      case IN -> Values.of(tla.sets.contains(v.get(1), v.get(0)));
      case SUBSET_OR_EQUAL -> Values.of(tla.sets.isSubset(v.get(0), v.get(1)));
      case CUP -> tla.sets.union(v);
      case CAP -> tla.sets.intersection(v.get(0), v.get(1));
      case SET_MINUS -> tla.sets.difference(v.get(0), v.get(1));
      case POWERSET -> new PowerSet(v.get(0));
      case UNION -> tla.sets.unionOf(v.get(0));
      case PRODUCT -> new ProductSet(Values.tuple(v));
      case CARDINALITY -> tla.sets.cardinality(v.get(0));
      case IS_FINITE_SET -> Values.of(tla.sets.isFinite(v.get(0)));
      case NAT -> Values.NAT;
      case INT -> Values.INT;
      case PLUS -> tla.numbers.plus(v.get(0), v.get(1));
      case MINUS -> tla.numbers.minus(v.get(0), v.get(1));
      case NEGATE -> tla.numbers.minus(Values.of(0), v.get(0));
      case TIMES -> tla.numbers.times(v.get(0), v.get(1));
      case DIV -> tla.numbers.divide(v.get(0), v.get(1));
      case MOD -> tla.numbers.remainder(v.get(0), v.get(1));
      case POWER -> tla.numbers.power(v.get(0), v.get(1));
      case LESS -> Values.of(tla.numbers.less(v.get(0), v.get(1)));
      case LESS_OR_EQUAL -> Values.of(tla.numbers.lessOrEqual(v.get(0), v.get(1)));
      case INTERVAL -> tla.numbers.interval(v.get(0), v.get(1));
      case APPLY -> tla.functions.apply(v.get(0), v.get(1));
      case DOMAIN -> tla.functions.domain(v.get(0));
      case FUNCTION_SET -> new FunctionSet(v.get(0), v.get(1));
      case TUPLE -> Values.tuple(v);
      case SINGLETON_FUNCTION -> Functions.point(v.get(0), v.get(1));
      case MERGE_FUNCTIONS -> tla.functions.merge(v.get(0), v.get(1));
      case SEQ -> new SequenceSet(v.get(0));
      case LEN -> tla.sequences.length(v.get(0));
      case APPEND -> tla.sequences.concatenate(v.get(0), Values.tuple(v.subList(1, 2)));
      case HEAD -> tla.sequences.head(v.get(0));
      case TAIL -> tla.sequences.tail(v.get(0));
      case SUB_SEQ -> tla.sequences.subsequence(v.get(0), v.get(1), v.get(2));
      case CONCAT -> tla.sequences.concatenate(v.get(0), v.get(1));
      case AND, OR, NOT, IMPLIES, EQUIVALENT, IF, PRIME, UNCHANGED, ENABLED, SELECT_SEQ ->
          throw new IllegalArgumentException(op + " does not evaluate all its operands");
    };
  }
}
