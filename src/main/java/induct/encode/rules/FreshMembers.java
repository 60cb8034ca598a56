package induct.encode.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;

import induct.encode.core.PathCondition;
import induct.encode.core.Sym;
import induct.encode.core.Sym.Fun;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Interval;
import induct.encode.core.SymbolStem;
import induct.encode.rules.Layouts.Fit;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Spells a fresh member of a set, an arbitrary one, with new symbols: one for each scalar in it.
 * This is how a hypothesis {@code x \in S} gives x a structure.
 */
public final class FreshMembers {
  /** A value, and what makes it a member. The constraint is built only when it is asked for. */
  public record Member(Sym value, Supplier<Term> constraint) {}

  private final Rules rules;

  FreshMembers(Rules rules) {
    this.rules = rules;
  }

  /**
   * A fresh member of the set. For {@code [S -> [a : Nat]]} it is the function on S that maps x to
   * a record with the field {@code f.at.a-1(x)}, a new integer function, under the constraint
   * {@code \A x \in S : f.at.a-1(x) >= 0}.
   *
   * <p>The value and its constraint can replace a hypothesis {@code f \in set}: for every member
   * the new symbols have a meaning under which the value is that member and the constraint holds,
   * and the constraint implies membership. The present path condition must hold wherever the value
   * is used, as its parts are evaluated lazily under it.
   *
   * @param asHandle whether a set of scalars is to be one term, which hypotheses about all subsets
   *     can be instantiated with
   */
  public Member member(SymSet set, String name, boolean asHandle) {
    return new Builder(rules.path.scope(), asHandle)
        .member(set, SymbolStem.named(rules.freshName(name)));
  }

  /**
   * Works under a fixed path condition, so that each part is spelt in the same way whenever it is
   * read.
   */
  private final class Builder {
    private final PathCondition.Scope scope;
    private final boolean asHandle;
    private final Map<String, Shape> shapes = new HashMap<>();
    private final Map<String, Member> opened = new HashMap<>();

    Builder(PathCondition.Scope scope, boolean asHandle) {
      this.scope = scope;
      this.asHandle = asHandle;
    }

    private <T> T fixed(Supplier<T> computation) {
      return rules.path.within(scope, computation);
    }

    private Shape shapeAt(SymbolStem stem, SymSet set) {
      return shapes.computeIfAbsent(stem.name(), name -> rules.members.shape(set));
    }

    Member member(SymSet set, SymbolStem stem) {
      rules.step();
      if (set instanceof SymSet.Listed only && only.elements().size() == 1) {
        return new Member(only.elements().get(0), () -> Terms.TRUE);
      } else if (set instanceof SymSet.Product product) {
        return struct(product, stem);
      }
      Shape shape = shapeAt(stem, set);
      if (!shape.hidesStructure()
          || (set instanceof SymSet.Filter some
              && some.base() instanceof SymSet.Powerset subsets
              && wantsHandle(subsets, stem))) {
        return flat(set, shape, stem);
      } else if (set instanceof SymSet.Filter filter) {
        Member base = member(filter.base(), stem);
        return new Member(
            base.value(),
            () -> {
              Term inBase = base.constraint().get();
              return and(inBase, rules.path.under(inBase, () -> filter.test().apply(base.value())));
            });
      } else if (set instanceof SymSet.Union union) {
        return either(stem.part("left").symbol(Sort.BOOL), union.left(), union.right(), stem);
      } else if (set instanceof SymSet.Conditional choice) {
        return either(choice.test(), choice.then(), choice.otherwise(), stem);
      } else if (set instanceof SymSet.Listed listed) {
        List<Sym> elements = listed.elements();
        int half = elements.size() / 2;
        return either(
            stem.part("left").symbol(Sort.BOOL),
            new SymSet.Listed(elements.subList(0, half)),
            new SymSet.Listed(elements.subList(half, elements.size())),
            stem);
      } else if (set instanceof SymSet.Powerset powerset && !wantsHandle(powerset, stem)) {
        return subset(powerset.base(), stem);
      } else if (set instanceof SymSet.FunctionSet functions) {
        Member domain = member(functions.domains(), stem.part("domain"));
        return function(
            rules.sets.of(domain.value()), domain.constraint(), functions.range(), stem);
      } else if (set instanceof SymSet.SequenceSet sequences) {
        Term length = stem.part("length").symbol(Sort.INT);
        return function(
            Interval.indices(length),
            () -> Terms.atMost(Terms.ZERO, length),
            sequences.elements(),
            stem);
      }
      // What a mapping yields can vary from one evaluation to the next, so it is opened only once.
      if (stem.arguments().isEmpty() && !opened.containsKey(stem.name())) {
        opened.put(stem.name(), mapped(set, shape, stem));
      }
      return stem.arguments().isEmpty()
          ? Objects.requireNonNull(opened.get(stem.name()))
          : flat(set, shape, stem);
    }

    private boolean wantsHandle(SymSet.Powerset powerset, SymbolStem stem) {
      return asHandle
          && stem.arguments().isEmpty()
          && rules.members.shape(powerset.base()).layouts().stream()
              .allMatch(layout -> layout instanceof Layout.Leaf)
          && rules.members.listing(powerset.base(), 8).isEmpty();
    }

    private Member mapped(SymSet set, Shape shape, SymbolStem stem) {
      if (set instanceof SymSet.Image image) {
        Member source = member(image.base(), stem.part("source"));
        Term isSource = source.constraint().get();
        return new Member(
            rules.path.under(isSource, () -> image.mapping().apply(source.value())),
            () -> isSource);
      } else if (set instanceof SymSet.Flattened flattened) {
        Member outer = member(flattened.sets(), stem.part("outer"));
        Member inner = member(rules.sets.of(outer.value()), stem.part("inner"));
        return new Member(
            inner.value(), () -> and(outer.constraint().get(), inner.constraint().get()));
      }
      return flat(set, shape, stem);
    }

    private Member flat(SymSet set, Shape shape, SymbolStem stem) {
      Sym value = rules.layouts.fromSymbols(shape.coarsest(), stem);
      Term belongs = rules.sets.contains(set, value);
      // An implication outlives its hypothesis, so it may speak only of the new symbols.
      for (Term conjunct :
          stem.arguments().isEmpty() ? List.<Term>of() : Terms.conjuncts(belongs)) {
        if (stem.occursIn(conjunct)) {
          rules.path.addImplication(stem.exists(), conjunct);
        }
      }
      return new Member(
          shape.hidesStructure() ? rules.views.asMember(set, value) : value, () -> belongs);
    }

    private Member struct(SymSet.Product product, SymbolStem stem) {
      List<Member> fields = new ArrayList<>();
      for (int i = 0; i < product.parts().size(); i++) {
        fields.add(member(product.parts().get(i), stem.field(product.keys(), i)));
      }
      return new Member(
          new Sym.Struct(product.keys(), fields.stream().map(Member::value).toList()),
          () -> and(fields.stream().map(field -> field.constraint().get()).toList()));
    }

    private Member either(Term test, SymSet then, SymSet otherwise, SymbolStem stem) {
      Member first = member(then, stem.part("a").when(test));
      Member second = member(otherwise, stem.part("b").when(not(test)));
      return new Member(
          rules.cases.ite(test, first.value(), second.value()),
          () -> Terms.ite(test, first.constraint().get(), second.constraint().get()));
    }

    /** Where the part does not exist the subset is taken to be empty, so it is always a subset. */
    private Member subset(SymSet base, SymbolStem stem) {
      Shape shape = shapeAt(stem.part("member"), base);
      BiFunction<Integer, List<Term>, Term> holds =
          (index, leaves) -> {
            Term atom = variant(stem, shape, index).at(leaves).symbol(Sort.BOOL);
            Sym value = Layouts.assemble(shape.layouts().get(index), leaves);
            rules.path.addImplication(atom, fixed(() -> rules.sets.contains(base, value)));
            return atom;
          };
      SymSet relation = new SymSet.Relation(shape, holds, Optional.of(base));
      SymSet bare = new SymSet.Relation(shape, holds, Optional.empty());
      return new Member(
          relation, () -> rules.members.forall(bare, x -> rules.sets.contains(base, x)));
    }

    private Member function(SymSet domain, Supplier<Term> isDomain, SymSet range, SymbolStem stem) {
      Shape shape = shapeAt(stem.part("argument"), domain);
      BiFunction<Integer, List<Term>, Member> entry =
          (index, leaves) ->
              fixed(
                  () -> {
                    Term inDomain =
                        rules.sets.contains(
                            domain, Layouts.assemble(shape.layouts().get(index), leaves));
                    return member(
                        range, variant(stem.part("at"), shape, index).at(leaves).when(inDomain));
                  });
      Sym function =
          new Fun(
              domain,
              x ->
                  rules.layouts.dispatch(
                      shape, x, (index, leaves) -> entry.apply(index, leaves).value()),
              () -> stem.part("token").symbol(Sort.VALUE));
      return new Member(
          function,
          () ->
              and(
                  isDomain.get(),
                  rules.members.forall(
                      domain,
                      x -> {
                        List<Term> constraints = new ArrayList<>();
                        for (int i = 0; i < shape.layouts().size(); i++) {
                          Fit fit = rules.layouts.fit(shape.layouts().get(i), x);
                          if (!fit.guard().isFalse()) {
                            constraints.add(
                                Terms.implies(
                                    fit.guard(), entry.apply(i, fit.leaves()).constraint().get()));
                          }
                        }
                        return and(constraints);
                      })));
    }

    private static SymbolStem variant(SymbolStem stem, Shape shape, int index) {
      return shape.layouts().size() == 1 ? stem : stem.part("of" + index);
    }
  }
}
