package induct.eval;

import java.util.List;
import java.util.function.Predicate;

/** TLA+ equality, under which values of different kinds differ. */
final class Equality {
  private final Semantics tla;

  Equality(Semantics tla) {
    this.tla = tla;
  }

  boolean equal(Value left, Value right) {
    if (left.equals(right)) {
      return true;
    } else if (Values.isExplicit(left) && Values.isExplicit(right)) {
      return false;
    }
    tla.work.spend(1);
    if (left instanceof GenericElement || right instanceof GenericElement) {
      if (left instanceof GenericElement a && a.generation() >= Values.generation(right)) {
        return a.isIn(Values.set(List.of(right)));
      }
      return asGeneric(right).isIn(Values.set(List.of(left)));
    } else if (Numbers.isNumber(left) && Numbers.isNumber(right)) {
      return tla.quantifiers.compare(left, right) == 0;
    } else if (Functions.isFunction(left) && Functions.isFunction(right)) {
      return equalFunctions(left, right);
    } else if (left instanceof HiddenElement a && right instanceof HiddenElement b) {
      return equal(a.owner, b.owner);
    } else if (SetAlgebra.isSet(left) || SetAlgebra.isSet(right)) {
      // What is no set, or is finite, goes first: it is the quickest to tell apart.
      List<Value> pair =
          right instanceof LazySet || !SetAlgebra.isSet(left)
              ? List.of(left, right)
              : List.of(right, left);
      return !Disjunction.any(List.of(0, 1), i -> !tla.sets.isSubset(pair.get(i), pair.get(1 - i)));
    }
    return false;
  }

  private static GenericElement asGeneric(Value value) {
    if (value instanceof GenericElement generic) {
      return generic;
    }
    throw new CannotEvaluate("this equation for infinitely many values");
  }

  private boolean equalFunctions(Value left, Value right) {
    Functions functions = tla.functions;
    Value domain = functions.domain(left);
    if (!equal(domain, functions.domain(right))) {
      return false;
    }
    Predicate<Value> agree = key -> equal(functions.at(left, key), functions.at(right, key));
    if (left instanceof DefaultTable a
        && right instanceof DefaultTable b
        && equal(a.otherwise(), b.otherwise())) {
      return tla.all(
          tla.sets.union(List.of(a.points().domain(), b.points().domain())),
          key -> !tla.sets.contains(domain, key) || agree.test(key));
    }
    return tla.all(right instanceof Table table ? table.domain() : domain, agree);
  }

  /** Where the set holds this value; negative if it does not. */
  int indexOf(FiniteSet set, Value value) {
    int index = set.indexOf(value);
    if (index >= 0 || (Values.isExplicit(set) && Values.isExplicit(value))) {
      return index;
    }
    for (int i = 0; i < set.size(); i++) {
      if (equal(set.elements().get(i), value)) {
        return i;
      }
    }
    return -1;
  }
}
