package induct.encode.rules;

import induct.encode.core.Sym;
import induct.encode.core.Sym.Scalar;
import induct.encode.core.Sym.Struct;
import induct.encode.core.SymbolStem;
import induct.encode.core.ValueSort;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;

/** Takes values apart into the leaves of a layout, and puts them together again. */
final class Layouts {
  /** The leaves of a value, which mean something when the guard says that it fits the layout. */
  record Fit(Term guard, List<Term> leaves) {
    static final Fit NONE = new Fit(Terms.FALSE, List.of());

    Term leaf() {
      return leaves.get(0);
    }
  }

  private final Rules rules;

  Layouts(Rules rules) {
    this.rules = rules;
  }

  static List<Term.Var> variables(Layout layout) {
    return layout.sorts().stream().map(Terms::fresh).toList();
  }

  static Sym assemble(Layout layout, List<? extends Term> leaves) {
    return assemble(layout, leaves.iterator());
  }

  private static Sym assemble(Layout layout, Iterator<? extends Term> leaves) {
    if (layout instanceof Layout.Fields fields) {
      List<Sym> parts = new ArrayList<>();
      fields.parts().forEach(part -> parts.add(assemble(part, leaves)));
      return new Struct(fields.keys(), parts);
    }
    return Sym.of(layout instanceof Layout.Tag tag ? Terms.text(tag.text()) : leaves.next());
  }

  Shape shapeOf(Sym value) {
    rules.step();
    return rules.cases.fold(
        value,
        single -> {
          if (single instanceof Scalar scalar) {
            return scalar.term() instanceof Term.Text text
                ? Shape.of(new Layout.Tag(text.value()))
                : Shape.of(scalar.term().sort());
          } else if (single instanceof Struct struct) {
            return Shape.product(
                struct.keys(), struct.fields().stream().map(this::shapeOf).toList());
          }
          return Shape.BOXED;
        },
        (test, a, b) -> a.join(b));
  }

  /** The value as a term of the sort. */
  Fit fit(Sort sort, Sym value) {
    return rules.cases.fold(
        value,
        single -> {
          if (single instanceof Scalar scalar && scalar.term().sort() == sort) {
            return new Fit(Terms.TRUE, List.of(scalar.term()));
          }
          Term boxed = sort == Sort.VALUE ? rules.boxes.box(single) : rules.boxes.token(single);
          return new Fit(
              rules.valueSort.is(sort, boxed), List.of(rules.valueSort.unbox(sort, boxed)));
        },
        Layouts::ite);
  }

  Fit fit(Layout layout, Sym value) {
    if (layout instanceof Layout.Tag tag) {
      return new Fit(rules.equality.equal(value, Sym.of(Terms.text(tag.text()))), List.of());
    } else if (layout instanceof Layout.Fields fields) {
      return rules.cases.fold(value, single -> fitFields(fields, single), Layouts::ite);
    }
    return fit(layout instanceof Layout.Leaf leaf ? leaf.sort() : Sort.VALUE, value);
  }

  private Fit fitFields(Layout.Fields layout, Sym value) {
    List<Term> guards = new ArrayList<>(List.of(rules.functions.hasKeys(value, layout.keys())));
    List<Term> leaves = new ArrayList<>();
    for (int i = 0; i < layout.parts().size() && !guards.get(guards.size() - 1).isFalse(); i++) {
      Fit part =
          fit(
              layout.parts().get(i),
              rules.functions.at(value, Sym.of(layout.keys().terms().get(i))));
      guards.add(part.guard());
      leaves.addAll(part.leaves());
    }
    Term guard = Terms.and(guards);
    return guard.isFalse() ? Fit.NONE : new Fit(guard, leaves);
  }

  private static Fit ite(Term test, Fit then, Fit otherwise) {
    Term guard = Terms.ite(test, then.guard(), otherwise.guard());
    if (then.guard().isFalse() || otherwise.guard().isFalse()) {
      return new Fit(guard, then.guard().isFalse() ? otherwise.leaves() : then.leaves());
    }
    List<Term> leaves = new ArrayList<>();
    for (int i = 0; i < then.leaves().size(); i++) {
      leaves.add(Terms.ite(test, then.leaves().get(i), otherwise.leaves().get(i)));
    }
    return new Fit(guard, leaves);
  }

  /**
   * Applies the operation to the number of the layout that the value fits, and to its leaves. The
   * result means something only if the value fits one.
   */
  Sym dispatch(Shape shape, Sym value, BiFunction<Integer, List<Term>, Sym> operation) {
    Sym result = null;
    for (int i = shape.layouts().size() - 1; i >= 0; i--) {
      Fit fit = fit(shape.layouts().get(i), value);
      if (!fit.guard().isFalse()) {
        Sym here = operation.apply(i, fit.leaves());
        result = result == null ? here : rules.cases.ite(fit.guard(), here, result);
      }
    }
    return result == null ? Sym.of(ValueSort.NOTHING) : result;
  }

  /** The value spelt in the layouts of the shape, given that it fits one. */
  Sym narrow(Shape shape, Sym value) {
    return dispatch(shape, value, (index, leaves) -> assemble(shape.layouts().get(index), leaves));
  }

  /** Some value of the shape, made of the source's symbols. */
  Sym fromSymbols(Shape shape, SymbolStem stem) {
    Sym result = Sym.of(ValueSort.NOTHING);
    int last = shape.layouts().size() - 1;
    for (int i = last; i >= 0; i--) {
      SymbolStem variant = last == 0 ? stem : stem.part("case" + i);
      Sym value = fromSymbols(shape.layouts().get(i), variant);
      result =
          i == last ? value : rules.cases.ite(stem.part("is" + i).symbol(Sort.BOOL), value, result);
    }
    return result;
  }

  private static Sym fromSymbols(Layout layout, SymbolStem stem) {
    if (layout instanceof Layout.Fields fields) {
      List<Sym> parts = new ArrayList<>();
      for (int i = 0; i < fields.parts().size(); i++) {
        parts.add(fromSymbols(fields.parts().get(i), stem.field(fields.keys(), i)));
      }
      return new Struct(fields.keys(), parts);
    }
    return assemble(layout, layout.sorts().stream().map(stem::symbol).toList());
  }
}
