package induct.eval.run;

import com.google.common.collect.Collections2;
import induct.eval.AllValues;
import induct.eval.BasicSet;
import induct.eval.ClosureSite;
import induct.eval.GenericElement;
import induct.eval.ImageSet;
import induct.eval.Semantics;
import induct.eval.SequenceSet;
import induct.eval.SetTraversal;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates quantifiers, CHOOSE and the constructors of sets and functions. */
final class Binders {
  private static final int MAX_LISTED_IMAGE = 512;

  private final Interpreter interpreter;
  private final Semantics tla;
  private final IdentityHashMap<Expr, String> names = new IdentityHashMap<>();

  Binders(Interpreter interpreter, Semantics tla) {
    this.interpreter = interpreter;
    this.tla = tla;
  }

  /** Names the fresh model value that an unbounded CHOOSE may give, after its definition. */
  void name(Expr.Binder choice, String name) {
    names.putIfAbsent(choice, name);
  }

  Value value(Expr.Binder binder, Env env, Frame frame) {
    List<Value> sets = sets(binder.bounds(), env, frame);
    Predicate<List<Value>> holds =
        values -> interpreter.holds(binder.body(), bind(binder.bounds(), values, env), frame);
    Function<List<Value>, Value> body =
        values -> interpreter.value(binder.body(), bind(binder.bounds(), values, env), frame);
    ClosureSite origin = interpreter.origin(binder, env, frame);
    Predicate<Value> test = value -> holds.test(List.of(value));
    return switch (binder.binding()) {
      case FORALL -> Values.of(!SetTraversal.exact(tla).anyCombination(sets, holds.negate()));
      case EXISTS ->
          Values.of(
              SetTraversal.exact(tla)
                  .anyCombination(ends(binder, sets, env, frame).orElse(sets), holds));
      case FILTER -> tla.sets.filter(origin, sets.get(0), test);
      case MAP -> image(binder, new ImageSet(origin, sets, body, isByDomain(binder)));
      case FUNCTION -> function(binder, origin, sets.get(0), key -> body.apply(List.of(key)));
      case CHOOSE ->
          sets.get(0) instanceof AllValues
              ? chooseFromAll(binder, origin, test, env, frame)
              : chooseFrom(tla.sets.filter(origin, sets.get(0), test));
    };
  }

  /**
   * If a conjunct says that a sequence is another one joined with the bound sequence, the only
   * candidates for that: the prefixes and suffixes of the first that are in the set.
   */
  private Optional<List<Value>> ends(Expr.Binder exists, List<Value> sets, Env env, Frame frame) {
    if (sets.size() != 1 || !(sets.get(0) instanceof SequenceSet)) {
      return Optional.empty();
    }
    Local local = exists.bounds().get(0).local();
    Function<Expr, Optional<List<Value>>> items =
        expr ->
            mentions(expr, local)
                ? Optional.empty()
                : tla.sequences.elements(interpreter.value(expr, env, frame));
    Expr body = exists.body();
    for (Expr conjunct : Exprs.is(body, Op.AND) ? Exprs.children(body) : List.of(body)) {
      for (List<Expr> sides : Collections2.permutations(Exprs.operands(conjunct, Op.EQUAL))) {
        List<Expr> joined = sides.isEmpty() ? sides : Exprs.operands(sides.get(0), Op.CONCAT);
        if (joined.stream().anyMatch(part -> Exprs.isLocal(part, local))
            && joined.stream().anyMatch(part -> items.apply(part).isPresent())) {
          return items
              .apply(sides.get(1))
              .map(whole -> List.of(tla.sets.intersection(ends(whole), sets.get(0))));
        }
      }
    }
    return Optional.empty();
  }

  private Value ends(List<Value> items) {
    return tla.sets.of(
        IntStream.rangeClosed(0, items.size())
            .boxed()
            .flatMap(cut -> Stream.of(items.subList(0, cut), items.subList(cut, items.size())))
            .<Value>map(Values::tuple)
            .toList());
  }

  List<Value> sets(List<Expr.Bound> bounds, Env env, Frame frame) {
    List<Value> sets = new ArrayList<>(bounds.size());
    for (Expr.Bound bound : bounds) {
      sets.add(bound.set().map(set -> interpreter.value(set, env, frame)).orElse(AllValues.ALL));
    }
    return sets;
  }

  static Env bind(List<Expr.Bound> bounds, List<Value> values, Env env) {
    Env inner = env;
    for (int i = 0; i < bounds.size(); i++) {
      inner = inner.bind(bounds.get(i).local(), values.get(i));
    }
    return inner;
  }

  private static boolean isByDomain(Expr.Binder map) {
    return map.bounds().size() == 1
        && Exprs.is(map.body(), Op.FUNCTION_SET)
        && Exprs.isLocal(Exprs.children(map.body()).get(0), map.bounds().get(0).local());
  }

  private Value image(Expr.Binder map, ImageSet image) {
    return image.sizeBound() <= MAX_LISTED_IMAGE && !isByDomain(map)
        ? tla.listing.finite(image).orElseThrow()
        : image;
  }

  private Value function(
      Expr.Binder binder, ClosureSite origin, Value domain, UnaryOperator<Value> rule) {
    boolean infinite = domain instanceof BasicSet || domain instanceof SequenceSet;
    return infinite && !mentions(binder.body(), binder.bounds().get(0).local())
        ? Values.function(domain, Map.of(), rule.apply(Values.FALSE))
        : tla.functions.build(origin, domain, rule);
  }

  private boolean mentions(Expr expr, Local local) {
    return interpreter.usages.of(expr).locals().contains(local);
  }

  private Value chooseFrom(Value witnesses) {
    return tla.decisions.chooseFrom(
        witnesses, "a CHOOSE without a witness", "a CHOOSE with several witnesses");
  }

  /** An unbounded CHOOSE. Either its witnesses form a set, or all other values do. */
  private Value chooseFromAll(
      Expr.Binder choice, ClosureSite origin, Predicate<Value> test, Env env, Frame frame) {
    Local local = choice.bounds().get(0).local();
    String name = names.getOrDefault(choice, local.name()).replaceAll("\\W", "_");
    for (Expr negated : Exprs.operands(choice.body(), Op.NOT)) {
      List<Expr> in = Exprs.operands(negated, Op.IN);
      if (!in.isEmpty() && Exprs.isLocal(in.get(0), local) && !mentions(in.get(1), local)) {
        return tla.decisions.chooseOutside(interpreter.value(in.get(1), env, frame), name);
      }
    }
    GenericElement generic = new GenericElement(AllValues.ALL, tla.quantifiers.depth() + 1);
    boolean almostAll = tla.quantifiers.deeper(() -> test.test(generic));
    Value exceptions =
        tla.sets.filter(origin, tla.sets.union(generic.met()), x -> test.test(x) != almostAll);
    return almostAll ? tla.decisions.chooseOutside(exceptions, name) : chooseFrom(exceptions);
  }
}
