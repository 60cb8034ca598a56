package induct.refute;

import static induct.logic.Terms.not;

import induct.eval.Value;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Op;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The built-in operators other than the connectives. */
final class Builtins {
  private final Translator translator;

  Builtins(Translator translator) {
    this.translator = translator;
  }

  Sym apply(Expr.Builtin expr, Env env) {
    Context context = translator.context;
    IntFunction<Sym> value = index -> translator.value(expr.argument(index), env);
    IntFunction<SymSet> set = index -> translator.set(expr.argument(index), env);
    return switch (expr.op()) {
      case EQUAL -> new Sym.Bool(Equality.of(context, value.apply(0), value.apply(1)));
      case IS_MODEL_VALUE ->
          new Sym.Bool(
              Kinds.test(
                  context,
                  value.apply(0),
                  Sym.Atom.class,
                  atom -> Terms.bool(atom.value() instanceof Value.Model)));
      case IF -> conditional(expr, env);
      case PRIME -> translator.valueOrRule(expr.argument(0), env.primed());
      case UNCHANGED ->
          new Sym.Bool(
              Equality.of(
                  context, translator.value(expr.argument(0), env.primed()), value.apply(0)));
      case IN -> new Sym.Bool(set.apply(1).contains(context, value.apply(0)));
      case SUBSET_OR_EQUAL -> new Sym.Bool(set.apply(0).isSubsetOf(context, set.apply(1)));
      case CARDINALITY ->
          Kinds.apply(
              context,
              value.apply(0),
              SymSet.class,
              members -> Arithmetic.cardinality(context, members));
      case IS_FINITE_SET -> new Sym.Bool(not(set.apply(0).isInfinite(context)));
      case BOOLEAN,
          STRING,
          NAT,
          INT,
          SET,
          CUP,
          CAP,
          SET_MINUS,
          POWERSET,
          UNION,
          PRODUCT,
          FUNCTION_SET,
          SEQ ->
          set(expr, env, set);
      case NEGATE -> Arithmetic.apply(context, Op.MINUS, Sym.of(0), value.apply(0));
      case PLUS, MINUS, TIMES, DIV, MOD, POWER, LESS, LESS_OR_EQUAL, INTERVAL ->
          Arithmetic.apply(context, expr.op(), value.apply(0), value.apply(1));
      case APPLY ->
          Functions.apply(context, translator.valueOrRule(expr.argument(0), env), value.apply(1));
      case DOMAIN -> Functions.domain(context, translator.valueOrRule(expr.argument(0), env));
      case TUPLE -> Mapping.tuple(translator.values(expr.arguments(), env));
      case SINGLETON_FUNCTION -> Mapping.of(Map.of(value.apply(0), Guarded.always(value.apply(1))));
      case MERGE_FUNCTIONS ->
          Kinds.apply(
              context,
              value.apply(0),
              Mapping.class,
              first ->
                  Kinds.apply(
                      context,
                      value.apply(1),
                      Mapping.class,
                      second -> Functions.merge(context, first, second)));
      case LEN, APPEND, HEAD, TAIL, SUB_SEQ, CONCAT, SELECT_SEQ ->
          Sequences.apply(context, value.apply(0), items -> sequence(expr, env, items, value));
      case AND, OR, NOT, IMPLIES, EQUIVALENT, ENABLED -> translator.formulas.asValue(expr, env);
    };
  }

  private Sym conditional(Expr.Builtin expr, Env env) {
    Term test = translator.test(expr.argument(0), env);
    return Merging.choice(
        test,
        translator.calls.arm(test, () -> translator.value(expr.argument(1), env)),
        translator.calls.arm(not(test), () -> translator.value(expr.argument(2), env)));
  }

  private SymSet set(Expr.Builtin expr, Env env, IntFunction<SymSet> operand) {
    Context context = translator.context;
    return switch (expr.op()) {
      case BOOLEAN -> Listed.BOOLEAN;
      case STRING -> translator.universes.strings();
      case NAT -> Integers.NAT;
      case INT -> Integers.INT;
      case SET -> Listed.of(translator.values(expr.arguments(), env));
      case CUP -> Union.ofAll(List.of(operand.apply(0), operand.apply(1)));
      case CAP, SET_MINUS -> restrict(expr.op(), operand.apply(0), operand.apply(1));
      case POWERSET -> new Powerset(operand.apply(0));
      case UNION -> Flattened.of(context, operand.apply(0));
      case PRODUCT ->
          Product.ofTuples(IntStream.range(0, expr.arguments().size()).mapToObj(operand).toList());
      case FUNCTION_SET -> new FunctionSet(operand.apply(0), operand.apply(1), false);
      case SEQ -> new SequenceSet(operand.apply(0));
      default -> throw new IllegalArgumentException(expr.op() + " makes no set");
    };
  }

  private SymSet restrict(Op op, SymSet left, SymSet right) {
    Context context = translator.context;
    if (op == Op.CAP && right.count(context) < left.count(context)) {
      return restrict(op, right, left);
    }
    return Filtered.of(
        context,
        left,
        member ->
            op == Op.CAP ? right.contains(context, member) : not(right.contains(context, member)),
        decoder -> decoder.apply(op, List.of(decoder.value(left), decoder.value(right))));
  }

  private Sym sequence(Expr.Builtin expr, Env env, List<Guarded> items, IntFunction<Sym> operand) {
    Context context = translator.context;
    return switch (expr.op()) {
      case LEN -> Sequences.length(items);
      case HEAD -> Sequences.head(context, items);
      case TAIL -> Sequences.tail(context, items);
      case APPEND ->
          Mapping.sequence(
              Sequences.concat(context, items, List.of(Guarded.always(operand.apply(1)))));
      case CONCAT ->
          Sequences.apply(
              context,
              operand.apply(1),
              back -> Mapping.sequence(Sequences.concat(context, items, back)));
      case SUB_SEQ -> Sequences.subSequence(context, items, operand.apply(1), operand.apply(2));
      case SELECT_SEQ -> {
        Expr.Lambda test = (Expr.Lambda) expr.argument(1);
        yield Sequences.select(
            context,
            items,
            item -> translator.test(test.body(), env.with(test.parameters().get(0), item)));
      }
      default -> throw new IllegalArgumentException(expr.op() + " takes no sequence");
    };
  }
}
