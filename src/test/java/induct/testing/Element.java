package induct.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** A member of a {@link Structure}. Booleans, integers and strings are also values. */
public sealed interface Element {
  /** A Boolean. */
  record Bool(boolean value) implements Element {}

  /** An integer. */
  record Int(long value) implements Element {}

  /** A string. */
  record Str(String value) implements Element {}

  /** A value of no other kind, of which there is one for each list. */
  record Atom(List<Element> label) implements Element {}

  /** A set. */
  record Members(Set<Element> members) implements Element {}

  /** A function, a sequence or a record. */
  record Table(Map<Element, Element> entries) implements Element {}

  static Element of(boolean value) {
    return new Bool(value);
  }

  static Element of(long value) {
    return new Int(value);
  }

  static Element sequence(List<Element> items) {
    Map<Element, Element> entries = new HashMap<>();
    items.forEach(item -> entries.put(of(entries.size() + 1L), item));
    return new Table(entries);
  }

  static List<Element> integers(long from, long to) {
    return LongStream.rangeClosed(from, to).mapToObj(Element::of).toList();
  }

  default boolean truth() {
    return ((Bool) this).value();
  }

  default long number() {
    return ((Int) this).value();
  }
}
