package induct.prove;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.testing.Verifying;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Outcome;
import induct.verify.Verification;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GuidedAttemptTest {
  private static final Path MODULE = Path.of("src/test/resources/induct/prove/GossipRounds.tla");

  @Test
  void provesWhereTriggersLoopAndNamesTheHypothesesThatItUsed() {
    Matrix matrix = Matrix.of(Frontend.load(MODULE, Request.DEFAULT).get(0));
    Verification verification = Verifying.DEFAULT.withSupport().run(matrix);
    assertThat(Verifying.unproved(verification)).isEmpty();
    assertThat(Verifying.outcomes(verification).get("=> Agreement"))
        .isInstanceOfSatisfying(
            Outcome.Proved.class,
            proof -> assertThat(proof.support()).map(Conjunct::name).contains("Inv!7"));
  }
}
