package induct.encode.rules;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymbolStem;
import induct.encode.core.Templates.Lifted;
import induct.encode.core.Templates.Template;
import induct.encode.shape.Layout;
import induct.encode.shape.Shape;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Describes sets by templates, so that symbols can stand for their sizes, sums and chosen members.
 * The sets {@code {x \in S : x > k}}, for all S and k, are one family.
 */
public final class Families {
  /** The sets of one template: one membership formula for each layout of the shape. */
  public record Family(Template template, Shape shape) {}

  /**
   * One set of a family. For some arguments its formula may hold of too much to be a set, as that
   * of an unbounded CHOOSE can.
   */
  public record Described(Family family, List<Term> arguments) {
    SymbolStem stem() {
      return family.template().stem().at(arguments);
    }

    Term symbol(String suffix, Sort sort) {
      return stem().part(suffix).symbol(sort);
    }

    public Described with(List<? extends Term> others) {
      return new Described(family, List.copyOf(others));
    }

    public SymSet asSet() {
      return new SymSet.Relation(
          family.shape(), (index, leaves) -> body(index, index, leaves), Optional.empty());
    }

    /** That new variables are a member, unless members come in several layouts. */
    public Optional<Term> membership() {
      List<Layout> layouts = family.shape().layouts();
      return layouts.size() == 1
          ? Optional.of(body(0, 0, List.copyOf(Layouts.variables(layouts.get(0)))))
          : Optional.empty();
    }

    /** For a set that was described with weights, that of a member. */
    Term weight(int layout, List<Term> leaves) {
      return body(family.shape().layouts().size() + layout, layout, leaves);
    }

    private Term body(int position, int index, List<Term> leaves) {
      List<Term> values = new ArrayList<>(family.template().own());
      int offset =
          family.shape().layouts().stream()
              .limit(index)
              .mapToInt(layout -> layout.sorts().size())
              .sum();
      for (int i = 0; i < leaves.size(); i++) {
        values.set(offset + i, leaves.get(i));
      }
      return family.template().body(position, arguments, values);
    }
  }

  private final Rules rules;
  private final Map<Symbol, Family> bySymbol = new HashMap<>();

  Families(Rules rules) {
    this.rules = rules;
  }

  Described describe(Construct construct, SymSet set) {
    return describe(construct, set, Optional.empty());
  }

  Described describe(Construct construct, SymSet set, Optional<Function<Sym, Term>> weight) {
    List<Term> weights = new ArrayList<>();
    Shape shape = rules.members.shape(set);
    List<Var> own = new ArrayList<>();
    List<Term> bodies = new ArrayList<>();
    for (Layout layout : shape.layouts()) {
      List<Var> leaves = Layouts.variables(layout);
      own.addAll(leaves);
      Sym member = Layouts.assemble(layout, leaves);
      Term belongs = rules.sets.contains(set, member);
      bodies.add(belongs);
      weight.ifPresent(of -> weights.add(rules.path.under(belongs, () -> of.apply(member))));
    }
    bodies.addAll(weights);
    Lifted lifted = rules.templates.lift(construct, spell(shape.layouts()), own, bodies);
    return new Described(new Family(lifted.template(), shape), lifted.arguments());
  }

  /** Records that the application's symbol speaks of sets of this family; true the first time. */
  @CanIgnoreReturnValue
  boolean register(Term application, Described set) {
    return bySymbol.put(((Term.Application) application).symbol(), set.family()) == null;
  }

  /** The set that the term speaks of, if it applies a registered symbol of this kind. */
  public Optional<Described> describedBy(Kind kind, Term term) {
    return term instanceof Term.Application application && kind.isAppliedIn(term)
        ? Optional.ofNullable(bySymbol.get(application.symbol()))
            .map(family -> new Described(family, term.operands()))
        : Optional.empty();
  }

  private static String spell(List<Layout> layouts) {
    StringBuilder text = new StringBuilder("(");
    for (Layout layout : layouts) {
      if (layout instanceof Layout.Fields fields) {
        text.append(fields.keys().label()).append(spell(fields.parts()));
      } else if (layout instanceof Layout.Tag tag) {
        text.append(tag.text().length()).append(':').append(tag.text());
      } else {
        text.append(layout.sorts());
      }
    }
    return text.append(')').toString();
  }
}
