package induct.bench;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Repeated measurements of one quantity. */
record Measurements(List<Double> values) {
  static <T> Measurements of(List<T> runs, Function<T, Double> quantity) {
    return new Measurements(runs.stream().map(quantity).toList());
  }

  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** The ratio of each value to the one measured just before it, so changes in load cancel out. */
  Measurements over(Measurements paired) {
    return new Measurements(
        IntStream.range(0, values.size())
            .mapToObj(i -> values.get(i) / paired.values.get(i))
            .toList());
  }

  /** The median, then the least and the greatest. */
  String withRange() {
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f-%.2f)",
        median(),
        Collections.min(values),
        Collections.max(values));
  }
}
