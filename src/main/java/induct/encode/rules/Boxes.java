package induct.encode.rules;

import static induct.encode.core.ValueSort.APPLY;
import static induct.encode.core.ValueSort.DOMAIN;
import static induct.encode.core.ValueSort.MEMBER;
import static induct.logic.Terms.and;
import static induct.logic.Terms.equal;
import static induct.logic.Terms.implies;

import induct.encode.core.Device;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.Sym.Scalar;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymSet;
import induct.encode.core.Templates.Lifted;
import induct.encode.core.Templates.Template;
import induct.encode.core.ValueSort;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns symbolic values into terms of the sort of all values. */
final class Boxes {
  private final Rules rules;

  Boxes(Rules rules) {
    this.rules = rules;
  }

  /** A term for the value, with axioms that describe it. */
  Term box(Sym value) {
    rules.step();
    return rules.cases.term(
        value,
        single -> {
          Optional<Term> handle = rules.views.handle(single);
          if (handle.isPresent()) {
            return handle.get();
          } else if (single instanceof Scalar scalar) {
            return rules.valueSort.box(scalar.term());
          }
          rules.use(Device.BOX);
          if (single instanceof Struct struct) {
            return rules.valueSort.struct(
                struct.keys(), struct.fields().stream().map(this::box).toList());
          } else if (single instanceof Fun function) {
            return function.domain() instanceof SymSet.Interval indices
                    && indices.low().equals(Terms.ONE)
                ? boxSequence(function, indices)
                : boxFunction(function);
          }
          return single instanceof SymSet.Opaque opaque ? opaque.handle() : boxSet((SymSet) single);
        });
  }

  /**
   * A term for the value that brings no axioms about its structure. It is the argument of an
   * operator whose result is unspecified, where only the identity of the value matters.
   */
  Term token(Sym value) {
    rules.step();
    return rules.cases.term(
        value,
        single -> {
          Optional<Term> handle = rules.views.handle(single);
          if (handle.isPresent()) {
            return handle.get();
          } else if (single instanceof Struct struct) {
            return unspecified("token." + struct.keys().label(), struct.fields());
          } else if (single instanceof Fun function) {
            return function.token().get();
          } else if (single instanceof SymSet set && !(set instanceof SymSet.Opaque)) {
            return liftSet(set, "setToken").symbol("value", Sort.VALUE);
          }
          return box(single);
        });
  }

  /** An operator about which nothing is known, but that it is a function of its operands. */
  Term unspecified(String operator, List<Sym> operands) {
    return Symbol.applied(
        "tla." + operator, Sort.VALUE, operands.stream().map(this::token).toList());
  }

  Sym unspecified(String operator, Sym... operands) {
    return Sym.of(unspecified(operator, List.of(operands)));
  }

  /** A token for a function that has no shorter description than its domain and mapping. */
  Term describe(SymSet domain, UnaryOperator<Sym> mapping) {
    Var x = Terms.fresh(Sort.VALUE);
    Term inDomain = rules.sets.contains(domain, Sym.of(x));
    Term result = rules.path.under(inDomain, () -> token(mapping.apply(typed(domain, x))));
    return rules
        .templates
        .lift("functionToken", "", List.of(x), List.of(inDomain, result))
        .symbol("value", Sort.VALUE);
  }

  /** The value as a member of the set, given that it is one. */
  private Sym typed(SymSet set, Term value) {
    return rules.layouts.narrow(rules.members.shape(set), Sym.of(value));
  }

  private Lifted liftSet(SymSet set, String role) {
    Var x = Terms.fresh(Sort.VALUE);
    return rules.templates.lift(role, "", List.of(x), List.of(rules.sets.contains(set, Sym.of(x))));
  }

  /** Membership formulas keep the bounds of their sets, so for all arguments such a set exists. */
  private Term boxSet(SymSet set) {
    Lifted lifted = liftSet(set, "set");
    Term handle = lifted.symbol("value", Sort.VALUE);
    if (lifted.isFirst()) {
      Template template = lifted.template();
      Shape shape = rules.members.shape(set);
      define(
          handle,
          self -> {
            Function<Term, Term> belongs = x -> template.body(0, self.operands(), List.of(x));
            Var x = Terms.fresh(Sort.VALUE);
            Term member = MEMBER.apply(x, self);
            return and(
                ValueSort.COMPARE_AS_SET.apply(self),
                Quantifiers.forall(List.of(x), equal(member, belongs.apply(x)), List.of(member)),
                forEachLayout(
                    shape,
                    element ->
                        implies(
                            rules.valueSort.simplify(belongs.apply(element)),
                            MEMBER.apply(element, self))));
          });
    }
    return handle;
  }

  /** Instances of an axiom that a solver finds from facts about the leaves of a value. */
  private Term forEachLayout(Shape shape, Function<Term, Term> instance) {
    List<Term> instances = new ArrayList<>();
    for (Layout layout : shape.layouts()) {
      List<Var> leaves = Layouts.variables(layout);
      instances.add(
          Quantifiers.forall(leaves, instance.apply(box(Layouts.assemble(layout, leaves)))));
    }
    return and(instances);
  }

  /** The domain is a set and the result is a term, so for all arguments such a function exists. */
  private Term boxFunction(Fun function) {
    Var point = Terms.fresh(Sort.VALUE);
    Term inDomain = rules.sets.contains(function.domain(), Sym.of(point));
    Term result =
        rules.path.under(
            inDomain, () -> box(rules.functions.at(function, typed(function.domain(), point))));
    Lifted lifted = rules.templates.lift("function", "", List.of(point), List.of(inDomain, result));
    Term handle = lifted.symbol("value", Sort.VALUE);
    if (lifted.isFirst()) {
      define(
          handle,
          self -> {
            Var x = Terms.fresh(Sort.VALUE);
            Term belongs = lifted.template().body(0, self.operands(), List.of(x));
            Term member = MEMBER.apply(x, DOMAIN.apply(self));
            Term value = APPLY.apply(self, x);
            return and(
                ValueSort.IS_FUNCTION.apply(self),
                ValueSort.COMPARE_AS_FUNCTION.apply(self),
                Quantifiers.forall(List.of(x), equal(member, belongs), List.of(member)),
                Quantifiers.forall(
                    List.of(x),
                    implies(
                        belongs,
                        equal(value, lifted.template().body(1, self.operands(), List.of(x)))),
                    List.of(value)));
          });
    }
    return handle;
  }

  /** For every length that is not negative and every term for the elements there is a sequence. */
  private Term boxSequence(Fun sequence, SymSet.Interval indices) {
    Var index = Terms.fresh(Sort.INT);
    Term element =
        rules.path.under(
            rules.sets.contains(indices, Sym.of(index)),
            () -> box(rules.functions.at(sequence, Sym.of(index))));
    Lifted lifted =
        rules.templates.lift("sequence", "", List.of(index), List.of(indices.size(), element));
    Term handle = lifted.symbol("value", Sort.VALUE);
    if (lifted.isFirst()) {
      define(
          handle,
          self -> {
            Var i = Terms.fresh(Sort.INT);
            Term length = lifted.template().body(0, self.operands(), List.of(i));
            Term value = APPLY.apply(self, rules.valueSort.box(i));
            Term isIndex = and(Terms.atMost(Terms.ONE, i), Terms.atMost(i, length));
            return and(
                ValueSort.IS_SEQUENCE.apply(self),
                ValueSort.COMPARE_AS_FUNCTION.apply(self),
                equal(ValueSort.LENGTH.apply(self), Terms.max(length, Terms.ZERO)),
                Quantifiers.forall(
                    List.of(i),
                    implies(
                        isIndex,
                        equal(value, lifted.template().body(1, self.operands(), List.of(i)))),
                    List.of(value)));
          });
    }
    return handle;
  }

  private void define(Term application, Function<Term, Term> schema) {
    rules.axioms.define(((Term.Application) application).symbol(), schema);
  }
}
