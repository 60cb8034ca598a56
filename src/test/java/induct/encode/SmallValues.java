package induct.encode;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import induct.logic.Sort;
import induct.testing.Element;
import induct.testing.Element.Atom;
import induct.testing.Element.Members;
import induct.testing.Element.Str;
import induct.testing.Element.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The finite part of the TLA+ values that axioms are evaluated on. Unknowns take small values, and
 * quantifiers have a wider range that holds the members of those. A set that reaches the edge of
 * that range stands for an infinite one.
 */
final class SmallValues {
  private static final long LOWEST = -5;
  private static final long HIGHEST = 8;
  private static final List<Element> BOOLEANS = List.of(Element.of(false), Element.of(true));
  private static final List<Element> STRINGS = List.of(new Str("a"), new Str("b"));
  private static final Element LAST_STRING = new Str("z");
  private static final Element ATOM = new Atom(List.of());
  private static final List<Element> INTEGERS = Element.integers(-1, 3);
  private static final List<Element> VALUES = concat(BOOLEANS, STRINGS, INTEGERS, compounds());
  private static final List<Element> WIDE_INTEGERS = Element.integers(LOWEST, HIGHEST);
  private static final List<Element> WIDE_STRINGS =
      List.of(new Str("a"), new Str("b"), LAST_STRING);
  private static final List<Element> WIDE_VALUES =
      concat(BOOLEANS, WIDE_STRINGS, WIDE_INTEGERS, withInfinite(compounds()));

  static final List<Element> PAST_THE_EDGE = Element.integers(LOWEST - 1, HIGHEST + 1);

  private SmallValues() {}

  static List<Element> small(Sort sort) {
    return switch (sort) {
      case BOOL -> BOOLEANS;
      case INT -> INTEGERS;
      case STRING -> STRINGS;
      case VALUE -> VALUES;
    };
  }

  static List<Element> wide(Sort sort) {
    return switch (sort) {
      case BOOL -> BOOLEANS;
      case INT -> WIDE_INTEGERS;
      case STRING -> WIDE_STRINGS;
      case VALUE -> WIDE_VALUES;
    };
  }

  static boolean isAtEdge(Element leaf) {
    if (leaf instanceof Element.Int number) {
      return number.value() <= LOWEST || number.value() >= HIGHEST;
    }
    Element edge = Element.of(HIGHEST);
    return leaf.equals(LAST_STRING)
        || members(leaf).contains(edge)
        || entries(leaf).containsKey(edge);
  }

  /** Adds {@code Nat} and a function on it, each standing for infinitely many of its kind. */
  private static List<Element> withInfinite(List<Element> values) {
    List<Element> naturals = Element.integers(0, HIGHEST);
    return ImmutableList.<Element>builder()
        .addAll(values)
        .add(new Members(ImmutableSet.copyOf(naturals)))
        .add(new Table(Maps.toMap(naturals, n -> Element.of(1))))
        .build();
  }

  private static List<Element> compounds() {
    List<Element> values = new ArrayList<>(List.of(ATOM));
    Sets.powerSet(ImmutableSet.copyOf(Element.integers(1, 3)))
        .forEach(subset -> values.add(new Members(ImmutableSet.copyOf(subset))));
    for (int length = 0; length <= 2; length++) {
      Lists.cartesianProduct(Collections.nCopies(length, Element.integers(1, 2)))
          .forEach(items -> values.add(Element.sequence(items)));
    }
    Element one = Element.of(1);
    values.add(new Table(Map.of(Element.of(0), one, one, one)));
    values.add(new Table(Map.of(Element.of(2), one)));
    values.add(new Table(Map.of(new Str("a"), one)));
    values.add(new Table(Map.of(new Str("a"), one, new Str("b"), Element.of(2))));
    values.add(new Table(Map.of(new Str("a"), one, new Str("b"), one, one, one)));
    values.add(new Members(ImmutableSet.of(values.get(1), values.get(2), values.get(4))));
    return values;
  }

  private static List<Element> concat(
      List<Element> booleans, List<Element> strings, List<Element> integers, List<Element> rest) {
    return ImmutableList.copyOf(Iterables.concat(booleans, strings, integers, rest));
  }

  /**
   * In TLA+ every value is a set. One of another kind has a member in range, and one that only it
   * has.
   */
  static Set<Element> members(Element value) {
    return value instanceof Members set ? set.members() : Set.of(ATOM, new Atom(List.of(value)));
  }

  static Map<Element, Element> entries(Element value) {
    return value instanceof Table table ? table.entries() : Map.of();
  }

  static boolean isSequence(Element value) {
    return value instanceof Table table
        && table.entries().keySet().containsAll(Element.integers(1, table.entries().size()));
  }

  static List<Element> items(Element sequence) {
    return Element.integers(1, entries(sequence).size()).stream()
        .map(entries(sequence)::get)
        .toList();
  }

  /** A choice that depends on nothing but the candidates. */
  static Optional<Element> choose(Collection<Element> candidates) {
    return candidates.stream()
        .min(Comparator.comparing(Element::hashCode).thenComparing(Element::toString));
  }
}
