package induct.spec;

import static org.assertj.core.api.Assertions.assertThat;

import induct.testing.SmallSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Usage, substitution and fingerprints. */
class ExpressionsTest {
  private static final String DEFINITIONS =
      """
      CONSTANTS c, d
      VARIABLES x, y
      Init == TRUE
      Inv == TRUE
      Keep(v) == v' = v
      First(a, b) == a
      Twice(F(_), v) == F(F(v))
      Has(S, v) == \\E i \\in S : i = v
      RECURSIVE Down(_, _)
      Down(n, v) == IF n = 0 THEN x' = y + v ELSE Down(n - 1, v)
      """;

  @TempDir Path folder;

  private List<Expr> parse(String... expressions) {
    String next = "Next == <<" + String.join(", ", expressions) + ">>";
    Expr tuple =
        SmallSpec.matrix(folder, DEFINITIONS + next, List.of("Inv"), List.of())
            .claim()
            .next()
            .formula();
    return Exprs.children(tuple instanceof Expr.Call call ? call.definition().body() : tuple);
  }

  private static String names(Set<Variable> variables) {
    return variables.stream().map(Variable::name).sorted().collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          x' = y + c;                  y;  x
          UNCHANGED <<x, y>>;          xy; xy
          Keep(x);                     x;  x
          Twice(LAMBDA v : v + y, x);  xy; ""
          Down(c, d);                  y;  x
          """)
  void usageFindsEveryVariableThatIsRead(String text, String current, String primed) {
    Usage usage = new Usage.Finder().of(parse(text).get(0));
    assertThat(names(usage.variables())).contains(current);
    assertThat(names(usage.primed())).contains(primed);
    assertThat(usage.isConstant()).isFalse();
  }

  @Test
  void usageHasNothingThatIsPlainlyNotRead() {
    Usage usage = new Usage.Finder().of(parse("Has(c, x)").get(0));
    assertThat(names(usage.variables())).isEqualTo("x");
    assertThat(usage.constants()).map(Constant::name).containsExactly("c");
    assertThat(usage.primed()).isEmpty();
    assertThat(usage.locals()).isEmpty();
  }

  @Test
  void anUnsupportedValueIsNotConstant() {
    assertThat(parse("Has(c, d)", "Has(c, JavaTime)"))
        .map(expr -> new Usage.Finder().of(expr).isConstant())
        .containsExactly(true, false);
  }

  @Test
  void inliningAppliesOperatorArgumentsAndCapturesNothing() {
    List<Expr> exprs =
        parse(
            "Twice(LAMBDA v : {v}, x)",
            "{{x}}",
            "Has(c, d)",
            "\\E i \\in c : \\E j \\in c : j = i");
    Fingerprints fingerprints = new Fingerprints();
    assertThat(fingerprints.of(Substitution.inline((Expr.Call) exprs.get(0))))
        .isEqualTo(fingerprints.of(exprs.get(1)));
    Expr.Call has = (Expr.Call) exprs.get(2);
    Expr.Binder body = (Expr.Binder) has.definition().body();
    List<Expr> arguments =
        List.of(has.arguments().get(0), Exprs.ref(body.bounds().get(0).local(), Span.NONE));
    Expr inlined = Substitution.inline(new Expr.Call(has.definition(), arguments, Span.NONE));
    assertThat(new Usage.Finder().of(inlined).locals())
        .containsExactly(body.bounds().get(0).local());
  }

  @Test
  void fingerprintsIgnoreLayoutAndTheNamesOfLocalsAndDefinitions() {
    List<Expr> exprs =
        parse(
            "\\A i \\in c : First(i, x)",
            "LET Left(p, q) == p IN \\A  j \\in c : (* j *) Left(j, (x))");
    assertThat(exprs.stream().map(new Fingerprints()::of).distinct()).hasSize(1);
  }

  @Test
  void fingerprintsTellApartWhatDiffersInMeaning() {
    List<Expr> exprs =
        parse(
            "x",
            "y",
            "x'",
            "c",
            "d",
            "\"x\"",
            "1",
            "\"1\"",
            "TRUE",
            "FALSE",
            "<<1, 12>>",
            "<<11, 2>>",
            "<<<<1>>, 2>>",
            "<<<<1, 2>>>>",
            "{1, 12}",
            "[a |-> c]",
            "[b |-> c]",
            "[a : c]",
            "First(c, d)",
            "First(d, c)",
            "Has(c, d)",
            "Down(c, d)",
            "\\A i \\in c : i",
            "\\E i \\in c : i",
            "\\A i : c",
            "{i \\in c : i}",
            "{i : i \\in c}",
            "\\A i, j : i \\in j",
            "\\A i, j : j \\in i",
            "[x EXCEPT ![1] = @]",
            "[x EXCEPT ![1] = x]",
            "CASE c -> 1 [] d -> 2",
            "CASE c -> 1 [] OTHER -> 2",
            "TLCGet(1)",
            "TLCGet(2)");
    assertThat(exprs.stream().map(new Fingerprints()::of)).doesNotHaveDuplicates();
  }
}
