package induct.encode.rules;

import static induct.logic.Terms.not;

import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.shape.Keys;
import induct.logic.Sort;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;

/** Sends each built-in operator to its rule. */
final class Builtins {
  private final Rules rules;

  Builtins(Rules rules) {
    this.rules = rules;
  }

  Sym apply(Expr.Builtin expr, Env env) {
    Interpreter interpreter = rules.interpreter;
    List<Expr> operands = expr.arguments();
    return switch (expr.op()) {
      case AND -> Sym.of(interpreter.conjunction(operands, false, env));
      case OR -> Sym.of(interpreter.conjunction(operands, true, env));
      case IMPLIES ->
          Sym.of(
              interpreter.conjunction(
                  List.of(Exprs.not(operands.get(0)), operands.get(1)), true, env));
      case IF ->
          rules.cases.branch(
              interpreter.formula(operands.get(0), env),
              () -> interpreter.value(operands.get(1), env),
              () -> interpreter.value(operands.get(2), env));
      case PRIME -> interpreter.value(operands.get(0), env.in(env.frame().primed()));
      case UNCHANGED ->
          Sym.of(
              rules.equality.equal(
                  interpreter.value(operands.get(0), env.in(env.frame().primed())),
                  interpreter.value(operands.get(0), env)));
      case ENABLED -> Sym.of(new Enabled(rules).of(operands.get(0), env));
      case SELECT_SEQ ->
          rules.sequences.select(
              interpreter.value(operands.get(0), env),
              element ->
                  interpreter.truth(interpreter.invoke(operands.get(1), List.of(element), env)));
      case UNION ->
          Binders.unionOfFunctionSets(rules, operands.get(0), env)
              .orElseGet(() -> flatten(interpreter.set(operands.get(0), env)));
      default -> {
        List<Sym> values = new ArrayList<>(operands.size());
        for (Expr operand : operands) {
          values.add(interpreter.value(operand, env));
        }
        yield strict(expr.op(), values, expr.span());
      }
    };
  }

  private SymSet flatten(SymSet sets) {
    return sets instanceof SymSet.Powerset powerset ? powerset.base() : new SymSet.Flattened(sets);
  }

  /** The operators that need the values of all their operands. */
  private Sym strict(Op op, List<Sym> values, Span span) {
    Sym a = values.isEmpty() ? SymSet.EMPTY : values.get(0);
    Sym b = values.size() < 2 ? SymSet.EMPTY : values.get(1);
    Sets sets = rules.sets;
    Arithmetic arithmetic = rules.arithmetic;
    Functions functions = rules.functions;
    Sequences sequences = rules.sequences;
    return switch (op) {
      case NOT -> Sym.of(not(rules.interpreter.truth(a)));
      case EQUIVALENT ->
          Sym.of(Terms.equal(rules.interpreter.truth(a), rules.interpreter.truth(b)));
      case EQUAL -> Sym.of(rules.equality.equal(a, b));
      case IS_MODEL_VALUE -> Sym.of(ModelValues.test(rules.valueSort, rules.boxes.box(a)));

      case BOOLEAN -> new SymSet.Whole(Sort.BOOL);
      case STRING -> new SymSet.Whole(Sort.STRING);
      case SET -> Sets.listed(values);
      case IN -> Sym.of(sets.contains(sets.of(b), a));
      case SUBSET_OR_EQUAL -> Sym.of(sets.isSubset(sets.of(a), sets.of(b)));
      case CUP -> sets.union(sets.of(a), sets.of(b));
      case CAP -> sets.intersection(sets.of(a), sets.of(b));
      case SET_MINUS -> sets.difference(sets.of(a), sets.of(b));
      case POWERSET -> new SymSet.Powerset(sets.of(a));
      case PRODUCT ->
          new SymSet.Product(Keys.ofTuple(values.size()), values.stream().map(sets::of).toList());
      case CARDINALITY -> rules.cardinalities.cardinality(sets.of(a), span);
      case IS_FINITE_SET -> Sym.of(rules.finiteness.finite(sets.of(a)));

      case NAT -> Arithmetic.NAT;
      case INT -> Arithmetic.INT;
      case PLUS -> arithmetic.total("plus", a, b, Terms::plus);
      case MINUS -> arithmetic.total("minus", a, b, Terms::minus);
      case NEGATE -> arithmetic.total("minus", Sym.of(Terms.ZERO), a, Terms::minus);
      case TIMES -> arithmetic.multiply(a, b, span);
      case DIV -> arithmetic.divide(a, b, span);
      case MOD -> arithmetic.modulo(a, b, span);
      case POWER -> arithmetic.power(a, b);
      case LESS -> arithmetic.total("less", a, b, Terms::less);
      case LESS_OR_EQUAL -> arithmetic.total("atMost", a, b, Terms::atMost);
      case INTERVAL -> arithmetic.interval(a, b);

      case APPLY -> functions.apply(a, b, span);
      case DOMAIN -> functions.domain(a);
      case FUNCTION_SET ->
          new SymSet.FunctionSet(new SymSet.Listed(List.of(sets.of(a))), sets.of(b));
      case TUPLE -> Sym.tuple(values);
      case SINGLETON_FUNCTION -> functions.singleton(a, b);
      case MERGE_FUNCTIONS -> functions.merge(a, b);

      case SEQ -> new SymSet.SequenceSet(sets.of(a));
      case LEN -> sequences.length(a);
      case APPEND -> sequences.concat(a, Sym.tuple(List.of(b)));
      case HEAD -> sequences.head(a, span);
      case TAIL -> sequences.tail(a, span);
      case SUB_SEQ -> sequences.subSequence(a, b, values.get(2), span);
      case CONCAT -> sequences.concat(a, b);

      case AND, OR, IMPLIES, IF, PRIME, UNCHANGED, ENABLED, SELECT_SEQ, UNION ->
          throw new IllegalArgumentException(op + " is not strict");
    };
  }
}
