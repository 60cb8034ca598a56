package induct.encode.shape;

import induct.logic.Sort;
import java.util.List;
import java.util.stream.IntStream;

/** One way to spell values as scalar leaves. Equal values have equal leaves, and no others do. */
public sealed interface Layout {

  /** One leaf that is the value itself. */
  record Leaf(Sort sort) implements Layout {}

  /**
   * One leaf of the sort of all values, for what has a structure that the leaf hides. Every value
   * fits it.
   */
  record Boxed() implements Layout {}

  /** One particular string, which takes no leaf. */
  record Tag(String text) implements Layout {}

  /** A tuple or a record. */
  record Fields(Keys keys, List<Layout> parts) implements Layout {}

  /** The sorts of the leaves, in order. */
  default List<Sort> sorts() {
    if (this instanceof Fields fields) {
      return fields.parts().stream().flatMap(part -> part.sorts().stream()).toList();
    } else if (this instanceof Leaf leaf) {
      return List.of(leaf.sort());
    }
    return this instanceof Tag ? List.of() : List.of(Sort.VALUE);
  }

  default boolean hidesStructure() {
    return this instanceof Boxed
        || (this instanceof Fields fields
            && fields.parts().stream().anyMatch(Layout::hidesStructure));
  }

  /** Whether no value fits both layouts. */
  default boolean isDisjointFrom(Layout other) {
    if (this instanceof Fields a && other instanceof Fields b) {
      return a.keys().equals(b.keys())
          ? IntStream.range(0, a.parts().size())
              .anyMatch(i -> a.parts().get(i).isDisjointFrom(b.parts().get(i)))
          : a.keys().differsFrom(b.keys());
    }
    return this instanceof Tag && other instanceof Tag && !equals(other);
  }

  /** A layout for every value that fits either. */
  default Layout join(Layout other) {
    if (equals(other)) {
      return this;
    } else if (this instanceof Fields a && other instanceof Fields b && a.keys().equals(b.keys())) {
      return new Fields(
          a.keys(),
          IntStream.range(0, a.parts().size())
              .mapToObj(i -> a.parts().get(i).join(b.parts().get(i)))
              .toList());
    } else if (isString(this) && isString(other)) {
      return new Leaf(Sort.STRING);
    }
    Layout atom = new Leaf(Sort.VALUE);
    return (isString(this) && other.equals(atom)) || (isString(other) && equals(atom))
        ? atom
        : new Boxed();
  }

  private static boolean isString(Layout layout) {
    return layout instanceof Tag || (layout instanceof Leaf leaf && leaf.sort() == Sort.STRING);
  }
}
