package induct.logic;

import com.google.common.collect.Lists;
import induct.testing.Element;
import induct.testing.Structure;
import java.util.List;
import java.util.Random;

/** A random structure with three strings. Markers mean TRUE, as they are meant to. */
final class SmallStructure extends Structure {
  /** No formula of {@link Formulas} lets a bound integer go beyond this, in either direction. */
  static final int LIMIT = 2;

  static final List<String> STRINGS = List.of("a", "b", "c");

  private final Random random;

  SmallStructure(long seed) {
    this.random = new Random(seed);
  }

  @Override
  public List<Element> range(Sort sort) {
    return switch (sort) {
      case BOOL -> List.of(Element.of(false), Element.of(true));
      case INT -> Element.integers(-LIMIT, LIMIT);
      case STRING, VALUE -> STRINGS.stream().<Element>map(Element.Str::new).toList();
    };
  }

  @Override
  protected Element meaning(Symbol symbol, List<Element> arguments) {
    List<Element> range = range(symbol.result());
    return symbol.name().startsWith("in-sight.")
        ? Element.of(true)
        : range.get(random.nextInt(range.size()));
  }

  /** Whether some values of the witnesses make the formula true. */
  boolean holdsForSomeWitnesses(Term formula) {
    List<Term> witnesses = witnesses(formula);
    for (List<Element> values :
        Lists.cartesianProduct(witnesses.stream().map(witness -> range(witness.sort())).toList())) {
      for (int i = 0; i < values.size(); i++) {
        set(((Term.Application) witnesses.get(i)).symbol(), values.get(i));
      }
      if (holds(formula)) {
        return true;
      }
    }
    return false;
  }

  static List<Term> witnesses(Term formula) {
    return Traversal.subterms(List.of(formula)).stream().filter(Skolemizer::isWitness).toList();
  }
}
