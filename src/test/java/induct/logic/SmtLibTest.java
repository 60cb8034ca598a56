package induct.logic;

import static org.assertj.core.api.Assertions.assertThat;

import induct.logic.Term.Var;
import induct.solver.Script;
import induct.testing.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Z3 reads the text of a term as that term. */
class SmtLibTest {
  @Property(seed = "1", tries = 150)
  void z3AgreesWithBruteForce(@ForAll long seed) {
    Term formula = Formulas.closed(seed, 3).term();
    Triggers triggers = new Triggers(List.of(formula), Triggers.Reach.NEEDY);
    SmallStructure structure = new SmallStructure(seed);
    boolean holds = structure.holds(formula);
    List<Term> problem = new ArrayList<>(List.of(onlyThreeStrings()));
    structure
        .points()
        .forEach(
            (point, value) ->
                problem.add(
                    Terms.equal(
                        point
                            .symbol()
                            .apply(point.arguments().stream().map(SmtLibTest::literal).toList()),
                        literal(value))));
    problem.add(holds ? Terms.not(formula) : formula);
    assertThat(check(problem)).as(formula::toString).isEqualTo("unsat");
    assertThat(Script.run(SmtLib.problem(List.of(triggers.complete(formula))))).isEmpty();
  }

  private static Term onlyThreeStrings() {
    Var x = Terms.fresh(Sort.STRING);
    return Quantifiers.forall(
        List.of(x),
        Terms.or(SmallStructure.STRINGS.stream().map(s -> Terms.equal(x, Terms.text(s))).toList()));
  }

  private static Term literal(Element element) {
    if (element instanceof Element.Str string) {
      return Terms.text(string.value());
    }
    return element instanceof Element.Bool
        ? Terms.bool(element.truth())
        : Terms.number(element.number());
  }

  @Provide
  Arbitrary<Set<String>> awkwardNames() {
    return Arbitraries.oneOf(
            Arbitraries.of(
                "", "true", "and", "Int", "x1_0", "?0", "_", "_~2", ") (assert false) (", "é"),
            Arbitraries.strings().withChars("|\"\\();# \n\0~_%$a1").ofMaxLength(3),
            Arbitraries.strings().ofMaxLength(3))
        .set()
        .ofMinSize(2)
        .ofMaxSize(12);
  }

  @Property(seed = "2", tries = 40)
  void differentNamesAndStringsStayDifferent(@ForAll("awkwardNames") Set<String> names) {
    List<Term> problem = new ArrayList<>();
    for (String name : names) {
      Term number = Terms.number(-problem.size());
      problem.add(Terms.equal(Terms.constant(name, Sort.INT), number));
      problem.add(Terms.equal(Symbol.applied(name, Sort.INT, List.of(number)), number));
      problem.add(Terms.equal(Symbol.applied("f", Sort.INT, List.of(Terms.text(name))), number));
    }
    assertThat(SmtLib.problem(problem)).matches("[ -~\n]*");
    assertThat(check(problem)).isEqualTo("sat");
    Term c = Terms.constant("c", Sort.STRING);
    assertThat(check(names.stream().map(name -> Terms.equal(c, Terms.text(name))).toList()))
        .isEqualTo("unsat");
  }

  @Example
  void aSharedSubtermIsWrittenOnce() {
    Symbol pair = Symbol.of("pair", Sort.VALUE, Sort.VALUE, Sort.VALUE);
    UnaryOperator<Term> tower =
        base -> {
          Term term = base;
          for (int i = 0; i < 60; i++) {
            term = pair.apply(term, term);
          }
          return Symbol.applied("p", Sort.BOOL, List.of(term));
        };
    Var x = Terms.fresh(Sort.VALUE);
    List<Term> problem =
        List.of(
            Quantifiers.forall(List.of(x), tower.apply(x)),
            Terms.not(tower.apply(Terms.constant("c", Sort.VALUE))));
    assertThat(SmtLib.problem(problem)).hasSizeLessThan(10_000);
    assertThat(Script.run(SmtLib.problem(problem))).isEmpty();
  }

  private static String check(List<Term> problem) {
    return Script.run(SmtLib.problem(problem) + "(check-sat)").strip();
  }
}
