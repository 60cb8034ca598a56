package induct.logic;

import static org.assertj.core.api.Assertions.assertThat;

import induct.host.Cancellation;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Solver;
import induct.testing.Verifying;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The solver that chooses instances by models, on random formulas. */
class GuidedProofsTest {
  private static final Budget SMALL = new Budget(30_000, Verifying.AMPLE);
  private static final Budget LARGE = new Budget(1_000_000, Verifying.AMPLE);

  @Property(seed = "1", tries = 300)
  void whatHoldsInAStructureIsNeverRefuted(@ForAll long seed) {
    SmallStructure structure = new SmallStructure(seed);
    List<Term> facts =
        LongStream.range(0, 8)
            .mapToObj(i -> Formulas.closed(31 * seed + i, 3))
            .map(each -> each.holdsIn(structure) ? each.term() : Terms.not(each.term()))
            .toList();
    Answer answer =
        Solver.guided(new Cancellation(), proof -> {})
            .check(facts.subList(0, 4), facts.subList(4, 8), Map.of(), SMALL);
    assertThat(answer)
        .isInstanceOfSatisfying(
            Answer.Undecided.class,
            open -> assertThat(open.cause()).isNotEqualTo(Answer.Cause.ERROR));
  }

  @Test
  void z3AgreesWithEachCoreAndEachCertificate() {
    Solver z3 = Solver.z3(new Cancellation());
    int withInstances = 0;
    for (long seed = 0; seed < 150; seed++) {
      List<Term> formulas =
          LongStream.range(8 * seed, 8 * seed + 8)
              .mapToObj(each -> Formulas.closed(each, 3).term())
              .filter(formula -> !formula.isFalse())
              .toList();
      List<Term> certificate = new ArrayList<>();
      Answer answer =
          Solver.guided(new Cancellation(), certificate::addAll)
              .check(List.of(), formulas, Map.of(), SMALL);
      if (answer instanceof Answer.Unsatisfiable proof) {
        withInstances += certificate.size() > formulas.size() ? 1 : 0;
        assertThat(formulas).containsAll(proof.core());
        assertThat(z3.check(proof.core(), List.of(), Map.of(), LARGE))
            .as("the core of seed %s", seed)
            .isInstanceOf(Answer.Unsatisfiable.class);
        assertThat(z3.check(certificate, List.of(), Map.of(), LARGE))
            .as("the certificate of seed %s", seed)
            .isInstanceOf(Answer.Unsatisfiable.class);
      } else {
        assertThat(certificate).isEmpty();
      }
    }
    assertThat(withInstances).isGreaterThan(10);
  }
}
