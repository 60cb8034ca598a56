package induct.encode.rules;

import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.ValueSort;
import induct.encode.rules.Recurrence.Measure;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Guesses what kind of value a recursive definition has, from its base cases. A guess relates an
 * argument to the result, and is used only where the solver proves its induction step.
 */
final class Conjectures {
  private Conjectures() {}

  /** Each guess is about the arguments and the result. */
  static List<BiFunction<List<Sym>, Sym, Term>> about(Rules rules, Recurrence recurrence, Env env) {
    List<BiFunction<List<Sym>, Sym, Term>> guesses = new ArrayList<>();
    for (BiFunction<Sym, Sym, Term> guess : fromBases(rules, recurrence, env)) {
      guesses.add((arguments, result) -> guess.apply(arguments.get(recurrence.measured()), result));
    }
    for (int i = 0; i < recurrence.parameters().size(); i++) {
      int position = i;
      if (i != recurrence.measured()
          && returns(recurrence.body(), recurrence.parameters().get(i))) {
        for (BiFunction<Sym, Sym, Term> guess : fromAccumulator(rules, recurrence)) {
          guesses.add((arguments, result) -> guess.apply(arguments.get(position), result));
        }
      }
    }
    return guesses;
  }

  private static boolean returns(Expr body, Local parameter) {
    return Exprs.isLocal(body, parameter)
        || Exprs.operands(body, Op.IF).stream().skip(1).anyMatch(arm -> returns(arm, parameter));
  }

  /** The result is of the accumulator's kind and, if that is a number, perhaps no less. */
  private static List<BiFunction<Sym, Sym, Term>> fromAccumulator(
      Rules rules, Recurrence recurrence) {
    Function<Sym, Term> isSequence = value -> rules.sequences.extent(value).isSequence();
    Function<Sym, Term> isNumber = value -> rules.sets.contains(Arithmetic.INT, value);
    Function<Sym, Term> number = value -> rules.layouts.fit(Sort.INT, value).leaf();
    if (Recurrence.subexpressions(recurrence.body()).stream()
        .anyMatch(expr -> Exprs.is(expr, Op.APPEND) || Exprs.is(expr, Op.CONCAT))) {
      return List.of(
          (start, result) -> Terms.implies(isSequence.apply(start), isSequence.apply(result)));
    }
    return List.of(
        (start, result) -> Terms.implies(isNumber.apply(start), isNumber.apply(result)),
        (start, result) ->
            Terms.implies(
                isNumber.apply(start),
                Terms.and(
                    isNumber.apply(result),
                    Terms.atMost(number.apply(start), number.apply(result)))));
  }

  private static List<BiFunction<Sym, Sym, Term>> fromBases(
      Rules rules, Recurrence recurrence, Env env) {
    Sets sets = rules.sets;
    List<Sym> bases = new ArrayList<>();
    addBases(rules, recurrence.body(), recurrence, env, bases);
    Function<Sym, SymSet> items =
        argument ->
            recurrence.measure() == Measure.SET
                ? sets.of(argument)
                : rules.sequences.elements(argument);
    boolean overItems = recurrence.measure() != Measure.NUMBER;
    boolean compares =
        Recurrence.subexpressions(recurrence.body()).stream()
            .anyMatch(expr -> Exprs.is(expr, Op.LESS) || Exprs.is(expr, Op.LESS_OR_EQUAL));
    Sym base = bases.isEmpty() ? Sym.of(ValueSort.NOTHING) : bases.get(0);
    List<BiFunction<Sym, Sym, Term>> guesses = new ArrayList<>();
    if (overItems && compares) {
      guesses.add(
          (argument, result) ->
              sets.contains(sets.union(items.apply(argument), new SymSet.Listed(bases)), result));
    }
    if (base instanceof Sym.Scalar scalar && scalar.term().sort() == Sort.INT) {
      guesses.add((argument, result) -> sets.contains(Arithmetic.INT, result));
      guesses.add(
          (argument, result) ->
              sets.contains(
                  new SymSet.Filter(
                      Arithmetic.INT, n -> Terms.atMost(scalar.term(), ((Sym.Scalar) n).term())),
                  result));
    } else if (isEmptySequence(base)) {
      guesses.add((argument, result) -> rules.sequences.extent(result).isSequence());
      if (overItems) {
        guesses.add(
            (argument, result) ->
                sets.contains(new SymSet.SequenceSet(items.apply(argument)), result));
      }
    } else if (overItems
        && base instanceof SymSet.Listed listed
        && listed.elements().stream().allMatch(Conjectures::isEmptySequence)) {
      guesses.add(
          (argument, result) ->
              sets.isSubset(
                  sets.of(result),
                  listed.elements().isEmpty()
                      ? items.apply(argument)
                      : new SymSet.SequenceSet(items.apply(argument))));
    }
    return guesses;
  }

  private static boolean isEmptySequence(Sym value) {
    return value instanceof Sym.Struct struct && struct.fields().isEmpty();
  }

  /** The outcomes of the body that mention neither the recursion nor its parameters. */
  private static void addBases(
      Rules rules, Expr expr, Recurrence recurrence, Env env, List<Sym> into) {
    Set<Local> free = rules.usages.of(expr).locals();
    if (!free.contains(recurrence.self()) && Collections.disjoint(free, recurrence.parameters())) {
      into.add(rules.interpreter.value(expr, env));
    } else if (Exprs.is(expr, Op.IF)) {
      Exprs.children(expr)
          .subList(1, 3)
          .forEach(side -> addBases(rules, side, recurrence, env, into));
    } else if (expr instanceof Expr.Case cases) {
      cases.arms().forEach(arm -> addBases(rules, arm.value(), recurrence, env, into));
      cases.other().ifPresent(other -> addBases(rules, other, recurrence, env, into));
    }
  }

  static boolean isFormula(Expr expr) {
    if (Exprs.is(expr, Op.IF)) {
      return isFormula(Exprs.children(expr).get(1)) || isFormula(Exprs.children(expr).get(2));
    }
    return expr instanceof Expr.Bool
        || Stream.of(Op.AND, Op.OR, Op.IMPLIES, Op.NOT).anyMatch(op -> Exprs.is(expr, op))
        || (expr instanceof Expr.Binder binder
            && (binder.binding() == Expr.Binding.FORALL
                || binder.binding() == Expr.Binding.EXISTS));
  }
}
