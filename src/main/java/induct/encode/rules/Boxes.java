package induct.encode.rules;

import static induct.encode.core.ValueSort.APPLY;
import static induct.encode.core.ValueSort.DOMAIN;
import static induct.encode.core.ValueSort.MEMBER;
import static induct.logic.Terms.and;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;

import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Device;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.Sym.Scalar;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymSet;
import induct.encode.core.Templates.Lifted;
import induct.encode.core.ValueSort;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Boxing: turns a symbolic value into one term of the sort of all values, where it has to be a
 * member of a set or the argument of a symbol. In {@code {a, b} \in S} the left side becomes {@code
 * set(a, b)}, with the axiom {@code \A x : x \in set(a, b) <=> x = a \/ x = b}.
 *
 * <p>The axioms of a box are true for all arguments of its template, because they only describe a
 * set or a function that TLA+ can build from those. None says that different boxes differ.
 */
final class Boxes {
  private final Rules rules;

  Boxes(Rules rules) {
    this.rules = rules;
  }

  /** A term that equals the value on the present path, with axioms that describe it. */
  Term box(Sym value) {
    return byCases(value, this::boxSingle);
  }

  /** A term for each case of the value. A view has one already. */
  private Term byCases(Sym value, Function<Sym, Term> otherwise) {
    rules.step();
    return rules.cases.term(
        value, single -> rules.views.handle(single).orElseGet(() -> otherwise.apply(single)));
  }

  private Term boxSingle(Sym value) {
    if (value instanceof Scalar scalar) {
      return rules.valueSort.box(scalar.term());
    }
    rules.use(Device.BOX);
    if (value instanceof Struct struct) {
      return rules.valueSort.struct(
          struct.keys(), struct.fields().stream().map(this::box).toList());
    } else if (value instanceof Fun function) {
      return function.domain() instanceof SymSet.Interval indices && indices.low().equals(Terms.ONE)
          ? boxSequence(function, indices)
          : boxFunction(function);
    }
    return value instanceof SymSet.Opaque opaque ? opaque.handle() : boxSet((SymSet) value);
  }

  /**
   * A term that equals the value on the present path, but brings no axioms about its structure. It
   * is the argument of an operator whose result is unspecified, where only the identity of the
   * value matters.
   */
  Term token(Sym value) {
    return byCases(value, this::tokenOfSingle);
  }

  private Term tokenOfSingle(Sym value) {
    if (value instanceof Struct struct) {
      return unspecified("token." + struct.keys().label(), struct.fields());
    } else if (value instanceof Fun function) {
      return function.token().get();
    } else if (value instanceof SymSet set && !(set instanceof SymSet.Opaque)) {
      return liftSet(Kind.OTHER.named("setToken"), set).value();
    }
    return box(value);
  }

  /** An operator about which nothing is known, but that it is a function of its operands. */
  Term unspecified(Construct operator, List<Sym> operands) {
    return operator.applied(Sort.VALUE, operands.stream().map(this::token).toList());
  }

  Term unspecified(String operator, List<Sym> operands) {
    return unspecified(Kind.OTHER.named(operator), operands);
  }

  Sym unspecified(String operator, Sym... operands) {
    return Sym.of(unspecified(operator, List.of(operands)));
  }

  /** A token for a function that has no shorter description than its domain and mapping. */
  Term describe(SymSet domain, UnaryOperator<Sym> mapping) {
    return liftFunction(Kind.OTHER.named("functionToken"), domain, x -> token(mapping.apply(x)))
        .value();
  }

  /** The template with two bodies: that a value is in the domain, and the result there. */
  private Lifted liftFunction(Construct construct, SymSet domain, Function<Sym, Term> mapping) {
    Var x = Terms.fresh(Sort.VALUE);
    Term inDomain = rules.sets.contains(domain, Sym.of(x));
    Supplier<Sym> member = () -> rules.layouts.narrow(rules.members.shape(domain), Sym.of(x));
    Term result = rules.path.under(inDomain, () -> mapping.apply(member.get()));
    return rules.templates.lift(construct, "", List.of(x), List.of(inDomain, result));
  }

  /** The template of membership in the set. */
  Lifted liftSet(Construct construct, SymSet set) {
    return rules.templates.liftPredicate(construct, x -> rules.sets.contains(set, x));
  }

  /** Membership formulas keep the bounds of their sets, so for all arguments such a set exists. */
  private Term boxSet(SymSet set) {
    Lifted lifted = liftSet(Kind.BOXED_COLLECTION.named("set"), set);
    if (lifted.isFirst()) {
      Shape shape = rules.members.shape(set);
      rules.axioms.define(
          Schema.BOXED_SET, lifted.value(), self -> hasItsMembers(self, lifted, shape));
    }
    return lifted.value();
  }

  private Term hasItsMembers(Term self, Lifted set, Shape shape) {
    Var x = Terms.fresh(Sort.VALUE);
    Term member = MEMBER.apply(x, self);
    List<Term> parts = new ArrayList<>(List.of(ValueSort.COMPARE_AS_SET.apply(self)));
    parts.add(Quantifiers.forall(List.of(x), equal(member, set.body(0, self, x)), List.of(member)));
    // Instances that E-matching finds from terms about the leaves of a member, before it is boxed.
    for (Layout layout : shape.layouts()) {
      List<Var> leaves = Layouts.variables(layout);
      Term element = box(Layouts.assemble(layout, leaves));
      Term belongs = rules.valueSort.simplify(set.body(0, self, element));
      parts.add(Quantifiers.forall(leaves, implies(belongs, MEMBER.apply(element, self))));
    }
    return and(parts);
  }

  /** The domain is a set and the result is a term, so for all arguments such a function exists. */
  private Term boxFunction(Fun function) {
    Construct construct = Kind.BOXED_COLLECTION.named("function");
    Lifted lifted =
        liftFunction(construct, function.domain(), x -> box(rules.functions.at(function, x)));
    if (lifted.isFirst()) {
      rules.axioms.define(
          Schema.BOXED_FUNCTION, lifted.value(), self -> hasItsEntries(self, lifted));
    }
    return lifted.value();
  }

  private static Term hasItsEntries(Term self, Lifted function) {
    Var x = Terms.fresh(Sort.VALUE);
    Term belongs = function.body(0, self, x);
    Term member = MEMBER.apply(x, DOMAIN.apply(self));
    Term value = APPLY.apply(self, x);
    Term maps = implies(belongs, equal(value, function.body(1, self, x)));
    return and(
        ValueSort.IS_FUNCTION.apply(self),
        ValueSort.COMPARE_AS_FUNCTION.apply(self),
        Quantifiers.forall(List.of(x), equal(member, belongs), List.of(member)),
        Quantifiers.forall(List.of(x), maps, List.of(value)));
  }

  /** For every length that is not negative and every term for the elements there is a sequence. */
  private Term boxSequence(Fun sequence, SymSet.Interval indices) {
    Var index = Terms.fresh(Sort.INT);
    Term element =
        rules.path.under(
            rules.sets.contains(indices, Sym.of(index)),
            () -> box(rules.functions.at(sequence, Sym.of(index))));
    Construct construct = Kind.BOXED_COLLECTION.named("sequence");
    Lifted lifted =
        rules.templates.lift(construct, "", List.of(index), List.of(indices.size(), element));
    if (lifted.isFirst()) {
      rules.axioms.define(
          Schema.BOXED_SEQUENCE, lifted.value(), self -> hasItsElements(self, lifted));
    }
    return lifted.value();
  }

  private Term hasItsElements(Term self, Lifted sequence) {
    Var i = Terms.fresh(Sort.INT);
    Term length = sequence.body(0, self, i);
    Term value = APPLY.apply(self, rules.valueSort.box(i));
    Term isIndex = and(Terms.atMost(Terms.ONE, i), Terms.atMost(i, length));
    Term maps = implies(isIndex, equal(value, sequence.body(1, self, i)));
    return and(
        ValueSort.IS_SEQUENCE.apply(self),
        ValueSort.COMPARE_AS_FUNCTION.apply(self),
        equal(ValueSort.LENGTH.apply(self), Terms.max(length, Terms.ZERO)),
        Quantifiers.forall(List.of(i), maps, List.of(value)));
  }
}
