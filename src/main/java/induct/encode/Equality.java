package induct.encode;

import static induct.logic.Terms.and;

import com.google.common.base.Equivalence;
import induct.encode.Sym.Fun;
import induct.encode.Sym.Scalar;
import induct.encode.Sym.Struct;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;

/** Equality of symbolic values. Whether values of different kinds are equal is left open. */
final class Equality {
  private final Context context;

  private final Memo<List<Equivalence.Wrapper<Sym>>, Term> known;

  Equality(Context context) {
    this.context = context;
    this.known = new Memo<>(context.facts);
  }

  Term equal(Sym left, Sym right) {
    context.step();
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return scalars(a.term(), b.term());
    } else if (Sym.SAME.equivalent(left, right)) {
      return Terms.TRUE;
    }
    return known.get(
        List.of(Sym.SAME.wrap(left), Sym.SAME.wrap(right)),
        () -> context.cases.term(left, a -> context.cases.term(right, b -> single(a, b))));
  }

  private Term single(Sym left, Sym right) {
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return scalars(a.term(), b.term());
    } else if (Sym.SAME.equivalent(left, right)) {
      return Terms.TRUE;
    } else if (left instanceof SymSet || right instanceof SymSet) {
      return context.sets.equal(context.sets.of(left), context.sets.of(right));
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
    Universe universe = context.universe;
    Term value = universe.box(a);
    // In the first form the one-point rule can remove a variable, and a formula is no argument.
    return b instanceof Term.Var || b.sort() == Sort.BOOL || universe.is(b.sort(), value).isTrue()
        ? and(universe.is(b.sort(), value), Terms.equal(universe.unbox(b.sort(), value), b))
        : Terms.equal(value, universe.box(b));
  }

  private Term withStruct(Struct struct, Sym other) {
    List<Term> conditions =
        new ArrayList<>(List.of(context.functions.hasKeys(other, struct.keys())));
    for (int i = 0;
        i < struct.fields().size() && !conditions.get(conditions.size() - 1).isFalse();
        i++) {
      conditions.add(
          equal(
              struct.fields().get(i),
              context.functions.at(other, Sym.of(struct.keys().terms().get(i)))));
    }
    return and(conditions);
  }

  private Term withFunction(Fun function, Sym other) {
    Functions functions = context.functions;
    Term sameDomain = functions.hasDomain(other, function.domain());
    if (sameDomain.isFalse()) {
      return Terms.FALSE;
    }
    return and(
        sameDomain,
        context.members.forall(
            function.domain(), x -> equal(functions.at(function, x), functions.at(other, x))));
  }
}
