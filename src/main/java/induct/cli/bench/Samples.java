package induct.cli.bench;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Repeated measurements of one quantity. */
record Samples(List<Double> values) {
  static <T> Samples of(List<T> runs, Function<T, Double> quantity) {
    return new Samples(runs.stream().map(quantity).toList());
  }

  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Each value over the one that was measured beside it, so that slow spells cancel out. */
  Samples over(Samples paired) {
    return new Samples(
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
