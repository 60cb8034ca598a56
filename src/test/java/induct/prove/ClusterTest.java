package induct.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ClusterTest {
  /** One conjunct about pc alone, then four for each part, which all read pc. */
  private static List<Set<String>> parts(int count) {
    List<Set<String>> variables = new ArrayList<>(List.of(Set.of("pc")));
    for (int part = 0; part < count; part++) {
      String x = "x" + part;
      String y = "y" + part;
      variables.addAll(
          List.of(Set.of("pc", x), Set.of("pc", y), Set.of("pc", x, y), Set.of("pc", y)));
    }
    return variables;
  }

  @Test
  void partsThatShareOnlyTheProgramCounterFallApart() {
    List<Cluster> clusters = Cluster.of(parts(12));
    assertThat(clusters).hasSize(12);
    assertThat(clusters.get(1)).isEqualTo(new Cluster(Set.of(5, 6, 7, 8), Set.of(0, 5, 6, 7, 8)));
  }

  @Test
  void smallInvariantStaysWhole() {
    assertThat(Cluster.of(parts(4))).isEmpty();
  }

  @Test
  void chainOfConjunctsStaysWhole() {
    assertThat(Cluster.of(IntStream.range(0, 60).mapToObj(i -> Set.of(i, i + 1)).toList()))
        .isEmpty();
  }
}
