package induct.finite;

import static induct.logic.Terms.not;

import induct.eval.Value;
import induct.finite.rules.Arithmetic;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Equality;
import induct.finite.rules.Filtered;
import induct.finite.rules.Flattened;
import induct.finite.rules.FunctionSet;
import induct.finite.rules.Functions;
import induct.finite.rules.Guarded;
import induct.finite.rules.Integers;
import induct.finite.rules.Kinds;
import induct.finite.rules.Listed;
import induct.finite.rules.Mapping;
import induct.finite.rules.Merging;
import induct.finite.rules.Powerset;
import induct.finite.rules.Product;
import induct.finite.rules.SequenceSet;
import induct.finite.rules.Sequences;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.rules.Union;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The built-in operators other than the connectives. */
final class Builtins {
  private final FiniteEncoder encoder;

  Builtins(FiniteEncoder encoder) {
    this.encoder = encoder;
  }

  Sym apply(Expr.Builtin expr, Env env) {
    ConstraintStore store = encoder.store;
    IntFunction<Sym> value = index -> encoder.value(expr.argument(index), env);
    IntFunction<SymSet> set = index -> encoder.set(expr.argument(index), env);
    return switch (expr.op()) {
      case EQUAL -> new Sym.Bool(Equality.of(store, value.apply(0), value.apply(1)));
      case IS_MODEL_VALUE ->
          new Sym.Bool(
              Kinds.test(
                  store,
                  value.apply(0),
                  Sym.Atom.class,
                  atom -> Terms.bool(atom.value() instanceof Value.Model)));
      case IF -> conditional(expr, env);
      case PRIME -> encoder.valueOrRule(expr.argument(0), env.primed());
      case UNCHANGED ->
          new Sym.Bool(
              Equality.of(store, encoder.value(expr.argument(0), env.primed()), value.apply(0)));
      case IN -> new Sym.Bool(set.apply(1).contains(store, value.apply(0)));
      case SUBSET_OR_EQUAL -> new Sym.Bool(set.apply(0).isSubsetOf(store, set.apply(1)));
      case CARDINALITY ->
          Kinds.apply(
              store,
              value.apply(0),
              SymSet.class,
              members -> Arithmetic.cardinality(store, members));
      case IS_FINITE_SET -> new Sym.Bool(not(set.apply(0).isInfinite(store)));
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
      case NEGATE -> Arithmetic.apply(store, Op.MINUS, Sym.of(0), value.apply(0));
      case PLUS, MINUS, TIMES, DIV, MOD, POWER, LESS, LESS_OR_EQUAL, INTERVAL ->
          Arithmetic.apply(store, expr.op(), value.apply(0), value.apply(1));
      case APPLY ->
          Functions.apply(store, encoder.valueOrRule(expr.argument(0), env), value.apply(1));
      case DOMAIN -> Functions.domain(store, encoder.valueOrRule(expr.argument(0), env));
      case TUPLE -> Mapping.tuple(encoder.values(expr.arguments(), env));
      case SINGLETON_FUNCTION -> Mapping.of(Map.of(value.apply(0), Guarded.always(value.apply(1))));
      case MERGE_FUNCTIONS ->
          Kinds.apply(
              store,
              value.apply(0),
              Mapping.class,
              first ->
                  Kinds.apply(
                      store,
                      value.apply(1),
                      Mapping.class,
                      second -> Functions.merge(store, first, second)));
      case LEN, APPEND, HEAD, TAIL, SUB_SEQ, CONCAT, SELECT_SEQ ->
          Sequences.apply(store, value.apply(0), items -> sequence(expr, env, items, value));
      case AND, OR, NOT, IMPLIES, EQUIVALENT, ENABLED -> encoder.formulas.asValue(expr, env);
    };
  }

  private Sym conditional(Expr.Builtin expr, Env env) {
    Term test = encoder.test(expr.argument(0), env);
    return Merging.choice(
        test,
        encoder.calls.arm(test, () -> encoder.value(expr.argument(1), env)),
        encoder.calls.arm(not(test), () -> encoder.value(expr.argument(2), env)));
  }

  private SymSet set(Expr.Builtin expr, Env env, IntFunction<SymSet> operand) {
    ConstraintStore store = encoder.store;
    return switch (expr.op()) {
      case BOOLEAN -> Listed.BOOLEAN;
      case STRING -> encoder.universes.strings();
      case NAT -> Integers.NAT;
      case INT -> Integers.INT;
      case SET -> Listed.of(encoder.values(expr.arguments(), env));
      case CUP -> Union.ofAll(List.of(operand.apply(0), operand.apply(1)));
      case CAP, SET_MINUS -> restrict(expr.op(), operand.apply(0), operand.apply(1));
      case POWERSET -> new Powerset(operand.apply(0));
      case UNION ->
          partialFunctions(expr.argument(0), env)
              .orElseGet(() -> Flattened.of(store, operand.apply(0)));
      case PRODUCT ->
          Product.ofTuples(IntStream.range(0, expr.arguments().size()).mapToObj(operand).toList());
      case FUNCTION_SET -> new FunctionSet(operand.apply(0), operand.apply(1), false);
      case SEQ -> new SequenceSet(operand.apply(0));
      default -> throw new IllegalArgumentException(expr.op() + " makes no set");
    };
  }

  /** The union of {@code {[D -> values] : D \in SUBSET keys}}, whose members are not listed. */
  private Optional<SymSet> partialFunctions(Expr family, Env env) {
    if (encoder.store.allowsInfiniteSubsets()
        || !(family instanceof Expr.Binder map
            && map.binding() == Expr.Binding.MAP
            && map.bounds().size() == 1)) {
      return Optional.empty();
    }
    Expr.Bound domain = map.bounds().get(0);
    List<Expr> keys = Exprs.operands(domain.set().orElseThrow(), Op.POWERSET);
    List<Expr> arrow = Exprs.operands(map.body(), Op.FUNCTION_SET);
    if (keys.isEmpty()
        || arrow.isEmpty()
        || !Exprs.isLocal(arrow.get(0), domain.local())
        || encoder.usages.of(arrow.get(1)).locals().contains(domain.local())) {
      return Optional.empty();
    }
    return Optional.of(
        new FunctionSet(encoder.set(keys.get(0), env), encoder.set(arrow.get(1), env), true));
  }

  private SymSet restrict(Op op, SymSet left, SymSet right) {
    ConstraintStore store = encoder.store;
    if (op == Op.CAP && right.count(store) < left.count(store)) {
      return restrict(op, right, left);
    }
    return Filtered.of(
        store,
        left,
        member -> op == Op.CAP ? right.contains(store, member) : not(right.contains(store, member)),
        decoder -> decoder.apply(op, List.of(decoder.value(left), decoder.value(right))));
  }

  private Sym sequence(Expr.Builtin expr, Env env, List<Guarded> items, IntFunction<Sym> operand) {
    ConstraintStore store = encoder.store;
    return switch (expr.op()) {
      case LEN -> Sequences.length(items);
      case HEAD -> Sequences.head(store, items);
      case TAIL -> Sequences.tail(store, items);
      case APPEND ->
          Mapping.sequence(
              Sequences.concat(store, items, List.of(Guarded.always(operand.apply(1)))));
      case CONCAT ->
          Sequences.apply(
              store,
              operand.apply(1),
              back -> Mapping.sequence(Sequences.concat(store, items, back)));
      case SUB_SEQ -> Sequences.subSequence(store, items, operand.apply(1), operand.apply(2));
      case SELECT_SEQ -> {
        Expr.Lambda test = (Expr.Lambda) expr.argument(1);
        yield Sequences.select(
            store,
            items,
            item -> encoder.test(test.body(), env.with(test.parameters().get(0), item)));
      }
      default -> throw new IllegalArgumentException(expr.op() + " takes no sequence");
    };
  }
}
