package induct.api;

import static com.google.common.base.Preconditions.checkArgument;

import induct.spec.Matrix;
import induct.spec.Obligation;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code index}-th of {@code count} disjoint parts that together hold every obligation. */
public record Share(int index, int count) {
  public Share {
    checkArgument(1 <= index && index <= count, "there is no shard %s/%s", index, count);
  }

  /** Dealt out like cards, since obligations that are neighbours tend to be equally hard. */
  List<Obligation> of(Matrix matrix) {
    List<Obligation> all = matrix.obligations();
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }
}
