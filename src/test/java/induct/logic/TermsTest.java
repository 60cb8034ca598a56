package induct.logic;

import static org.assertj.core.api.Assertions.assertThat;

import induct.logic.Formulas.Sample;
import induct.logic.Term.Var;
import induct.testing.Element;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Constructors and substitution give terms that mean what was asked for. */
class TermsTest {
  private static final int STRUCTURES = 4;

  @Property(seed = "1", tries = 3000)
  void simplificationKeepsTheValue(@ForAll long seed) {
    Formulas formulas = new Formulas(seed, false, List.of());
    for (Sort sort : List.of(Sort.BOOL, Sort.INT, Sort.STRING)) {
      assertMeans(formulas.any(sort, 4), seed);
    }
  }

  @Property(seed = "2", tries = 1500)
  void quantifiersKeepTheValue(@ForAll long seed) {
    assertMeans(Formulas.closed(seed, 3), seed);
  }

  private static void assertMeans(Sample sample, long seed) {
    for (int i = 0; i < STRUCTURES; i++) {
      SmallStructure structure = new SmallStructure(seed + i);
      assertThat(structure.value(sample.term(), Map.of()))
          .as(sample.term()::toString)
          .isEqualTo(sample.meaning().in(structure, Map.of()));
    }
  }

  @Property(seed = "3", tries = 500)
  void conjunctsMakeUpTheFormula(@ForAll long seed) {
    Sample sample = new Formulas(seed, false, List.of()).any(Sort.BOOL, 4);
    SmallStructure structure = new SmallStructure(seed);
    assertThat(Terms.conjuncts(sample.term()).stream().allMatch(structure::holds))
        .isEqualTo(sample.holdsIn(structure));
  }

  @Property(seed = "4", tries = 1000)
  void substitutionIsSimultaneousAndCapturesNothing(@ForAll long seed) {
    List<Var> variables = List.of(Terms.fresh(Sort.INT), Terms.fresh(Sort.INT));
    Formulas formulas = new Formulas(seed, true, variables);
    Term target = formulas.any(Sort.BOOL, 3).term();
    List<Term> values = List.of(variables.get(1), formulas.any(Sort.INT, 2).term());
    SmallStructure structure = new SmallStructure(seed);
    Map<Var, Element> scope = Formulas.with(Map.of(), variables, Element.integers(-1, 0));
    List<Element> replaced = values.stream().map(value -> structure.value(value, scope)).toList();
    assertThat(structure.holds(Traversal.substitute(target, variables, values), scope))
        .isEqualTo(structure.holds(target, Formulas.with(Map.of(), variables, replaced)));
  }

  @Property(seed = "5", tries = 200)
  void theNamesOfBoundVariablesDoNotMatter(@ForAll long seed) {
    assertThat(Formulas.closed(seed, 3).term()).isSameAs(Formulas.closed(seed, 3).term());
  }

  @Example
  void aVariableWithOneValueIsReplaced() {
    Var x = Terms.fresh(Sort.INT);
    Term c = Terms.constant("c", Sort.INT);
    Symbol p = Symbol.of("p", Sort.BOOL, Sort.INT);
    Term formula = Quantifiers.exists(List.of(x), Terms.and(Terms.equal(x, c), p.apply(x)));
    assertThat(formula).isEqualTo(p.apply(c));
  }

  @Example
  void anIntegerThatIsOnlyBoundedDisappears() {
    Var x = Terms.fresh(Sort.INT);
    Term a = Terms.constant("a", Sort.INT);
    Term b = Terms.constant("b", Sort.INT);
    assertThat(Quantifiers.exists(List.of(x), Terms.and(Terms.less(a, x), Terms.atMost(x, b))))
        .isEqualTo(Terms.atMost(Terms.plus(a, 1), b));
  }

  @Property(seed = "6", tries = 200)
  void aConclusionIsSplitSoThatQuantifiersJoin(@ForAll long seed) {
    Var x = Terms.fresh(Sort.STRING);
    Var y = Terms.fresh(Sort.STRING);
    Function<String, Term> ofX = name -> Symbol.applied(name, Sort.BOOL, List.of(x));
    Term inner = Quantifiers.forall(List.of(y), Symbol.applied("r", Sort.BOOL, List.of(x, y)));
    Term body = Terms.implies(ofX.apply("p"), Terms.and(ofX.apply("q"), inner));
    Term split = Quantifiers.forall(List.of(x), body);
    SmallStructure structure = new SmallStructure(seed);
    assertThat(split.quantifierDepth()).isEqualTo(1);
    assertThat(structure.holds(split))
        .isEqualTo(structure.holds(Quantifiers.forall(List.of(x), body, List.of())));
  }
}
