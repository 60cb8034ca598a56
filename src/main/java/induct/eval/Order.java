package induct.eval;

import java.util.List;

/** The canonical order of representations. */
final class Order {
  /** Values of any other class come after these. */
  private static final List<Class<? extends Value>> KINDS =
      List.of(
          Value.Bool.class,
          Value.Int.class,
          Value.Str.class,
          Value.Model.class,
          Table.class,
          FiniteSet.class);

  private Order() {}

  static int compare(Value left, Value right) {
    if (left instanceof Value.Int a && right instanceof Value.Int b) {
      return a.value().compareTo(b.value());
    } else if (left instanceof Value.Str a && right instanceof Value.Str b) {
      return a.value().compareTo(b.value());
    } else if (left instanceof Value.Model a && right instanceof Value.Model b) {
      // Shorter names first, so that p2 comes before p10.
      int lengths = Integer.compare(a.name().length(), b.name().length());
      return lengths != 0 ? lengths : a.name().compareTo(b.name());
    } else if (left instanceof Value.Bool a && right instanceof Value.Bool b) {
      return Boolean.compare(a.value(), b.value());
    } else if (left instanceof FiniteSet a && right instanceof FiniteSet b) {
      return compare(a.elements(), b.elements());
    } else if (left instanceof Table a && right instanceof Table b) {
      int domains = compare(a.domain().elements(), b.domain().elements());
      return domains != 0 ? domains : compare(a.values(), b.values());
    } else if (rank(left) != rank(right)) {
      return Integer.compare(rank(left), rank(right));
    }
    int classes = left.getClass().getName().compareTo(right.getClass().getName());
    return classes != 0 ? classes : compare(parts(left), parts(right));
  }

  @SuppressWarnings("ReferenceEquality") // a shortcut for shared parts
  private static int compare(List<Value> left, List<Value> right) {
    int order = Integer.compare(left.size(), right.size());
    for (int i = 0; order == 0 && i < left.size(); i++) {
      order = left.get(i) == right.get(i) ? 0 : compare(left.get(i), right.get(i));
    }
    return order;
  }

  private static List<Value> parts(Value value) {
    if (value instanceof DefaultTable table) {
      return List.of(table.domain(), table.otherwise(), table.points());
    } else if (value instanceof OperatorTable table) {
      return List.of(Values.of(table.arity()), table.otherwise(), table.points());
    }
    return ((Implicit) value).parts();
  }

  private static int rank(Value value) {
    int rank = KINDS.indexOf(value.getClass());
    return rank < 0 ? KINDS.size() : rank;
  }
}
