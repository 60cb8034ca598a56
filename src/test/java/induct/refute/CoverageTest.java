package induct.refute;

import static org.assertj.core.api.Assertions.assertThat;

import induct.finite.Reading;
import induct.finite.Stage;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private final Coverage coverage = new Coverage();

  @Test
  void oneReadingDoesNotSpeakForTheOthers() {
    coverage.clear(new Stage(Reading.NATURAL, 3));
    assertThat(coverage.sentence(() -> true).orElseThrow())
        .contains("natural instances up to size 3")
        .contains("an unspecified value were not covered")
        .endsWith("such as an empty set, were not covered.");
  }

  @Test
  void aSizeBeyondAGapIsNotCovered() {
    coverage.clear(new Stage(Reading.NATURAL, 1));
    coverage.miss(new Stage(Reading.NATURAL, 2));
    coverage.clear(new Stage(Reading.NATURAL, 3));
    coverage.clear(new Stage(Reading.UNSPECIFIED, 2));
    assertThat(coverage.sentence(() -> false).orElseThrow())
        .contains("natural instances up to size 1")
        .endsWith("an unspecified value were covered up to size 2.");
  }
}
