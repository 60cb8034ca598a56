package induct.encode.shape;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import induct.logic.Sort;
import induct.logic.Term;
import induct.testing.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Every value of a layout that went into a shape fits exactly one layout of that shape. */
class ShapeTest {
  private static final List<Keys> KEYS =
      List.of(
          Keys.ofTuple(0),
          Keys.ofTuple(2),
          Keys.ofRecord(List.of("a")),
          Keys.ofRecord(List.of("a", "b")),
          Keys.ofRecord(List.of("a", "c")));
  private static final List<String> TAGS = List.of("a", "b", "c", "d", "e", "f");

  @Provide
  Arbitrary<List<Layout>> layouts() {
    return Arbitraries.oneOf(
        layout(2).list().ofMinSize(1).ofMaxSize(4),
        Arbitraries.of(KEYS.subList(2, 5))
            .flatMap(keys -> fields(keys, Arbitraries.of(TAGS).map(Layout.Tag::new)))
            .list()
            .ofMinSize(1)
            .ofMaxSize(30));
  }

  private static Arbitrary<Layout> layout(int depth) {
    Arbitrary<Layout> scalar =
        Arbitraries.oneOf(
            Arbitraries.of(TAGS).map(Layout.Tag::new),
            Arbitraries.of(Sort.class).map(Layout.Leaf::new));
    return depth == 0
        ? scalar
        : Arbitraries.oneOf(
            scalar, Arbitraries.of(KEYS).flatMap(keys -> fields(keys, layout(depth - 1))));
  }

  private static Arbitrary<Layout> fields(Keys keys, Arbitrary<Layout> part) {
    return part.list().ofSize(keys.size()).map(parts -> new Layout.Fields(keys, parts));
  }

  @Property(seed = "1", tries = 1000)
  void aJoinCoversWithDisjointLayouts(@ForAll("layouts") List<Layout> layouts, @ForAll long seed) {
    Random random = new Random(seed);
    for (Layout layout : layouts) {
      Element value = valueOf(layout, random);
      assertFitsOne(value, joined(layouts));
      assertFitsOne(value, joined(layouts).coarsest());
    }
  }

  @Property(seed = "2", tries = 500)
  void aProductCoversWithDisjointLayouts(
      @ForAll("layouts") List<Layout> firsts,
      @ForAll("layouts") List<Layout> seconds,
      @ForAll long seed) {
    Shape product = Shape.product(Keys.ofTuple(2), List.of(joined(firsts), joined(seconds)));
    Random random = new Random(seed);
    for (List<Layout> parts : Lists.cartesianProduct(firsts, seconds.subList(0, 1))) {
      assertFitsOne(valueOf(new Layout.Fields(Keys.ofTuple(2), parts), random), product);
    }
  }

  private static Shape joined(List<Layout> layouts) {
    return layouts.stream().map(Shape::of).reduce(Shape.EMPTY, Shape::join);
  }

  private static void assertFitsOne(Element value, Shape shape) {
    assertThat(shape.layouts()).filteredOn(layout -> fits(value, layout)).hasSize(1);
  }

  private static Element valueOf(Layout layout, Random random) {
    if (layout instanceof Layout.Fields fields) {
      Map<Element, Element> entries = new HashMap<>();
      for (int i = 0; i < fields.parts().size(); i++) {
        entries.put(key(fields, i), valueOf(fields.parts().get(i), random));
      }
      return new Element.Table(entries);
    } else if (layout instanceof Layout.Tag tag) {
      return new Element.Str(tag.text());
    }
    return switch (layout.sorts().get(0)) {
      case BOOL -> Element.of(true);
      case INT -> Element.of(1);
      case STRING -> new Element.Str(TAGS.get(random.nextInt(TAGS.size())));
      case VALUE ->
          valueOf(
              new Layout.Leaf(List.of(Sort.BOOL, Sort.INT, Sort.STRING).get(random.nextInt(3))),
              random);
    };
  }

  private static boolean fits(Element value, Layout layout) {
    if (layout instanceof Layout.Fields fields) {
      return value instanceof Element.Table table
          && table.entries().size() == fields.parts().size()
          && IntStream.range(0, fields.parts().size())
              .allMatch(
                  i ->
                      table.entries().containsKey(key(fields, i))
                          && fits(table.entries().get(key(fields, i)), fields.parts().get(i)));
    } else if (layout instanceof Layout.Tag tag) {
      return value.equals(new Element.Str(tag.text()));
    }
    return switch (layout.sorts().get(0)) {
      case BOOL -> value instanceof Element.Bool;
      case INT -> value instanceof Element.Int;
      case STRING -> value instanceof Element.Str;
      case VALUE -> true;
    };
  }

  private static Element key(Layout.Fields fields, int index) {
    return fields.keys().terms().get(index) instanceof Term.Text text
        ? new Element.Str(text.value())
        : Element.of(index + 1L);
  }
}
