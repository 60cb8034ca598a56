package induct.encode.shape;

import com.google.common.collect.Lists;
import induct.logic.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Layouts that cover a set. Each member fits exactly one of them. */
public record Shape(List<Layout> layouts) {
  public static final Shape EMPTY = new Shape(List.of());
  public static final Shape BOXED = of(new Layout.Boxed());

  /** Each layout repeats the body of a quantifier, so past this many they are merged. */
  private static final int MAX_LAYOUTS = 12;

  public static Shape of(Layout layout) {
    return new Shape(List.of(layout));
  }

  public static Shape of(Sort sort) {
    return of(new Layout.Leaf(sort));
  }

  /** The shape of tuples or records whose parts have these shapes. */
  public static Shape product(Keys keys, List<Shape> parts) {
    List<List<Layout>> choices = new ArrayList<>();
    int count = 1;
    for (Shape part : parts) {
      Shape choice = count * part.layouts.size() > MAX_LAYOUTS ? part.merged() : part;
      count *= choice.layouts.size();
      choices.add(choice.layouts);
    }
    return new Shape(
        Lists.cartesianProduct(choices).stream()
            .<Layout>map(row -> new Layout.Fields(keys, List.copyOf(row)))
            .toList());
  }

  /** The shape of the union. */
  public Shape join(Shape other) {
    List<Layout> joined = new ArrayList<>(layouts);
    for (Layout layout : other.layouts) {
      add(joined, layout);
    }
    return joined.size() > MAX_LAYOUTS
        ? new Shape(joined).withOneLayoutForEachKeys()
        : new Shape(joined);
  }

  private static void add(List<Layout> layouts, Layout added) {
    for (int i = 0; i < layouts.size(); i++) {
      Layout layout = layouts.get(i);
      if (layout.equals(added)) {
        return;
      } else if (!(added instanceof Layout.Fields && layout.isDisjointFrom(added))) {
        layouts.remove(i);
        add(layouts, layout.join(added));
        return;
      }
    }
    layouts.add(added);
  }

  /** One layout for each set of keys, if that hides no more structure. One value needs no more. */
  public Shape coarsest() {
    return layouts.size() < 2 || withOneLayoutForEachKeys().hidesStructure()
        ? this
        : withOneLayoutForEachKeys();
  }

  private Shape withOneLayoutForEachKeys() {
    Map<Keys, Layout> byKeys = new LinkedHashMap<>();
    for (Layout layout : layouts) {
      byKeys.merge(((Layout.Fields) layout).keys(), layout, Layout::join);
    }
    return new Shape(List.copyOf(byKeys.values()));
  }

  /** One layout for all the members. */
  public Shape merged() {
    return layouts.stream().reduce(Layout::join).map(Shape::of).orElse(EMPTY);
  }

  public boolean hidesStructure() {
    return layouts.stream().anyMatch(Layout::hidesStructure);
  }

  /** Whether sets of the two shapes are alike enough to be worth comparing. */
  public boolean resembles(Shape other) {
    Shape joined = join(other);
    return !joined.equals(BOXED) || isOneValueLeaf() || other.isOneValueLeaf();
  }

  private boolean isOneValueLeaf() {
    return equals(BOXED) || equals(of(Sort.VALUE));
  }
}
