package induct.encode.rules;

import static induct.logic.Terms.and;

import com.google.common.base.Equivalence;
import induct.encode.core.Memo;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.Sym.Scalar;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymSet;
import induct.encode.core.ValueSort;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.List;

/** Equality of symbolic values. Whether values of different kinds are equal is left open. */
final class Equality {
  private final Rules rules;

  private final Memo<List<Equivalence.Wrapper<Sym>>, Term> known;

  Equality(Rules rules) {
    this.rules = rules;
    this.known = new Memo<>(rules.path);
  }

  Term equal(Sym left, Sym right) {
    rules.step();
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return scalars(a.term(), b.term());
    } else if (Sym.SAME.equivalent(left, right)) {
      return Terms.TRUE;
    }
    return known.get(
        List.of(Sym.SAME.wrap(left), Sym.SAME.wrap(right)),
        () -> rules.cases.term(left, a -> rules.cases.term(right, b -> single(a, b))));
  }

  private Term single(Sym left, Sym right) {
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return scalars(a.term(), b.term());
    } else if (Sym.SAME.equivalent(left, right)) {
      return Terms.TRUE;
    } else if (left instanceof SymSet || right instanceof SymSet) {
      return rules.sets.equal(rules.sets.of(left), rules.sets.of(right));
    } else if (left instanceof Struct struct) {
      return withStruct(struct, right);
    } else if (right instanceof Struct struct) {
      return withStruct(struct, left);
    }
    return left instanceof Fun function
        ? withFunction(function, right)
        : withFunction((Fun) right, left);
  }

  private Term scalars(Term a, Term b) {
    if (a.sort() == b.sort()) {
      return Terms.equal(a, b);
    } else if (b.sort() == Sort.VALUE) {
      return scalars(b, a);
    }
    ValueSort valueSort = rules.valueSort;
    Term value = valueSort.box(a);
    // In the first form the one-point rule can remove a variable, and a formula is no argument.
    return b instanceof Term.Var || b.sort() == Sort.BOOL || valueSort.is(b.sort(), value).isTrue()
        ? and(valueSort.is(b.sort(), value), Terms.equal(valueSort.unbox(b.sort(), value), b))
        : Terms.equal(value, valueSort.box(b));
  }

  private Term withStruct(Struct struct, Sym other) {
    return rules.functions.hasFields(
        other, struct.keys(), (i, field) -> equal(struct.fields().get(i), field));
  }

  private Term withFunction(Fun function, Sym other) {
    Functions functions = rules.functions;
    Term sameDomain = functions.hasDomain(other, function.domain());
    if (sameDomain.isFalse()) {
      return Terms.FALSE;
    }
    return and(
        sameDomain,
        rules.members.forall(
            function.domain(), x -> equal(functions.at(function, x), functions.at(other, x))));
  }
}
