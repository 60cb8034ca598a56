package induct.logic;

import static org.assertj.core.api.Assertions.assertThat;

import induct.logic.Formulas.Sample;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What prepares a formula for a solver keeps its models, up to the new symbols. */
class SatisfiabilityTest {
  private static final int MAX_WITNESSES = 4;

  @Property(seed = "1", tries = 1000)
  void witnessesExistExactlyWhenTheFormulaHolds(@ForAll long seed) {
    Sample sample = Formulas.closed(seed, 3);
    assertSameModels(sample, Skolemizer.named("test").apply(sample.term()), seed);
  }

  @Property(seed = "2", tries = 1000)
  void witnessesCanBeTheLeast(@ForAll long seed, @ForAll boolean least) {
    Sample sample = Formulas.closed(seed, 3);
    Term offered = Skolemizer.offeringLeast("test").apply(sample.term());
    assertSameModels(sample, Skolemizer.withLeast(offered, least), seed);
  }

  @Example
  void anIntegerWithoutALowerBoundIsNotTakenToBeTheLeast() {
    Var x = Terms.fresh(Sort.INT);
    Term p = Symbol.applied("p", Sort.BOOL, List.of(x));
    Predicate<Term> offersLeast =
        bound -> {
          Term formula = Quantifiers.exists(List.of(x), Terms.and(bound, p));
          return Skolemizer.offeringLeast("test").apply(formula).quantifierDepth() > 0;
        };
    assertThat(offersLeast)
        .accepts(Terms.atMost(Terms.ZERO, x), Terms.less(Terms.ZERO, x))
        .rejects(Terms.TRUE, Terms.atMost(x, Terms.ZERO), Terms.less(x, Terms.ZERO));
  }

  @Property(seed = "3", tries = 1000)
  void instancesFollowFromTheirFormula(@ForAll long seed) {
    Sample sample = Formulas.closed(seed, 3);
    Instantiator instantiator = new Instantiator();
    List<Term> all = new ArrayList<>(List.of(instantiator.skolemized(sample.term())));
    instantiator.look(
        List.of(all.get(0), new Formulas(~seed, false, List.of()).any(Sort.BOOL, 4).term()));
    all.addAll(instantiator.instancesOf(sample.term()));
    assertSameModels(sample, Terms.and(all), seed);
  }

  @Example
  void anInstanceIsFoundUnderAnOffset() {
    Var x = Terms.fresh(Sort.INT);
    Symbol p = Symbol.of("p", Sort.BOOL, Sort.INT);
    Instantiator instantiator = new Instantiator();
    instantiator.look(List.of(p.apply(Terms.number(5))));
    assertThat(instantiator.instancesOf(Quantifiers.forall(List.of(x), p.apply(Terms.plus(x, 1)))))
        .containsExactly(p.apply(Terms.number(5)));
  }

  @Property(seed = "4", tries = 1500)
  void triggersChangeNothingWhereMarkersAreTrue(@ForAll long seed, @ForAll Triggers.Reach reach) {
    Sample sample = Formulas.closed(seed, 3);
    Triggers triggers = new Triggers(List.of(sample.term()), reach);
    Term completed = triggers.complete(sample.term());
    SmallStructure structure = new SmallStructure(seed);
    assertThat(structure.holds(completed)).isEqualTo(sample.holdsIn(structure));
    assertThat(triggers.axioms()).allMatch(structure::holds);
  }

  @Property(seed = "5", tries = 1500)
  void restatedIndicesChangeNothing(@ForAll long seed) {
    Sample sample = Formulas.closed(seed, 4);
    SmallStructure structure = new SmallStructure(seed);
    assertThat(structure.holds(Indices.restated(sample.term())))
        .isEqualTo(sample.holdsIn(structure));
  }

  @Example
  void aClaimAboutATailGetsACopyWithoutTheOffset() {
    Var i = Terms.fresh(Sort.INT);
    Symbol p = Symbol.of("p", Sort.BOOL, Sort.INT);
    Term tail = Quantifiers.forall(List.of(i), p.apply(Terms.plus(i, 1)));
    assertThat(Terms.conjuncts(Indices.restated(tail)))
        .containsExactly(tail, Quantifiers.forall(List.of(i), p.apply(i)));
  }

  @Example
  void aClaimAboutAnAppendedSequenceGetsItsInstanceForTheNewElement() {
    Var i = Terms.fresh(Sort.INT);
    Term length = Terms.constant("length", Sort.INT);
    Term added = Terms.constant("added", Sort.INT);
    Symbol p = Symbol.of("p", Sort.BOOL, Sort.INT);
    Term element =
        Terms.ite(Terms.atMost(i, length), Symbol.applied("s", Sort.INT, List.of(i)), added);
    Term all = Quantifiers.forall(List.of(i), p.apply(element));
    assertThat(Terms.conjuncts(Indices.restated(all))).containsExactly(all, p.apply(added));
  }

  private static void assertSameModels(Sample sample, Term prepared, long seed) {
    Assume.that(SmallStructure.witnesses(prepared).size() <= MAX_WITNESSES);
    for (int i = 0; i < 3; i++) {
      SmallStructure structure = new SmallStructure(seed + i);
      assertThat(structure.holdsForSomeWitnesses(prepared))
          .as(prepared::toString)
          .isEqualTo(sample.holdsIn(structure));
    }
  }
}
