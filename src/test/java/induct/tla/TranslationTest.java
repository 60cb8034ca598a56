package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Claim;
import induct.tla.parse.ModuleFinder;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationTest extends ModuleFolder {
  private static final String DECLARATIONS =
      "EXTENDS Integers, Sequences, FiniteSets, TLC\nCONSTANTS S, T, F(_)\nVARIABLES x, y\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          x > 1 /\\ x >= -2 /\\ x # y ~~ AND(LESS(1, x), LESS_OR_EQUAL(-2, x), NOT(EQUAL(x, y)))
          x \\notin S \\/ ~(x <=> y) ~~ OR(NOT(IN(x, S)), NOT(EQUIVALENT(x, y)))
          -x + \\hFFFFFFFFFF + \\b11 ~~ PLUS(PLUS(NEGATE(x), 1099511627775), 3)
          18446744073709551616 ~~ 18446744073709551616
          <<"a\\"b", "é→">> ~~ TUPLE("a"b", "é→")
          \\forall a : \\exists b, c \\in S : a = b ~~ FORALL[a](EXISTS[b, c](S, S, EQUAL(a, b)))
          (S \\X T) \\X S \\X T ~~ PRODUCT(PRODUCT(S, T), S, T)
          [a |-> x.b, c |-> x[1, 2]] ~~ RecordOf[a, c](APPLY(x, "b"), APPLY(x, TUPLE(1, 2)))
          [x EXCEPT ![1].a = @ + 1, ![2] = 0] ~~ Except(Except(x, 1, Except(@, "a", PLUS(@, 1))), 2, 0)
          [x EXCEPT ![1] = LET n == @ IN n] ~~ Except(x, 1, n(@)); n[@] == @
          [a \\in S, b \\in T |-> b] ~~ FUNCTION[<<a, b>>](PRODUCT(S, T), APPLY(<<a, b>>, 2))
          \\A <<a, b>> \\in S \\X T : a ~~ FORALL[a, b](S, T, a)
          {a : <<a>> \\in S} ~~ MAP[<<a>>](FILTER[<<a>>](S, EQUAL(<<a>>, TUPLE(APPLY(<<a>>, 1)))), APPLY(<<a>>, 1))
          {<<a, b>> \\in S \\X T : b} ~~ FILTER[<<a, b>>](PRODUCT(S, T), APPLY(<<a, b>>, 2))
          [<<a>> \\in S |-> a] ~~ FUNCTION[<<a>>](S, APPLY(Case(EQUAL(<<a>>, TUPLE(APPLY(<<a>>, 1))), <<a>>), 1))
          CHOOSE <<a>> : TRUE ~~ ?an unbounded CHOOSE of a tuple
          CASE x -> 1 [] OTHER -> 2 ~~ Case(x, 1, 2)
          [x' = 1]_y ~~ OR(EQUAL(PRIME(x), 1), UNCHANGED(y))
          ENABLED <<x' = 1>>_y ~~ ENABLED(AND(EQUAL(PRIME(x), 1), NOT(UNCHANGED(y))))
          SelectSeq(x, F) ~~ SELECT_SEQ(x, Lambda[x1](F(x1)))
          1 :> Print("p", 2) @@ TLCEval(x) ~~ MERGE_FUNCTIONS(SINGLETON_FUNCTION(1, 2), x)
          Assert(x, "m") /\\ PrintT(1) ~~ AND(Case(x, TRUE), TRUE)
          <<TLCGet(1), RandomElement(S), 1.5>> ~~ TUPLE(?TLCGet, ?RandomElement, ?real numbers)
          (x' = 1) \\cdot (x' = 2) ~~ ?\\cdot
          \\A a, b \\in S : LET g(c) == a + c  h == g(1) IN h ~~ FORALL[a, b](S, S, h(a)); h[a] == g(a, 1); g[a, c] == PLUS(a, c)
          LET f[n \\in S] == n IN f ~~ f; f == FUNCTION[n](S, n)
          LET f[n \\in Nat] == f[n - 1] IN f ~~ f; f == RecursiveFunction[f, n](NAT, APPLY(f, MINUS(n, 1)))
          LET f[n \\in S] == LET g == f[n] IN g IN f ~~ f; f == RecursiveFunction[f, n](S, g(f, n)); g[f, n] == APPLY(f, n)
          LET H(G(_)) == LET k == G(1) IN k IN H(LAMBDA z : z) ~~ H(Lambda[z](z)); H[G] == k(Lambda[x1](G(x1))); k[G] == G(1)
          LET H(G(_, _)) == G(S, T) IN H(\\cup) ~~ H(Lambda[x1, x2](CUP(x1, x2))); H[G] == G(S, T)
          """)
  void expressions(String source, String translation) {
    assertThat(translate(DECLARATIONS, source)).isEqualTo(translation);
  }

  @Test
  void exactlyTheDefinitionsOnACycleAreRecursive() {
    String body =
        """
        RECURSIVE A(_), Idle(_)
        Idle(n) == n
        B(n) == A(Idle(n))
        A(n) == LET c == B(n) IN c
        Top == A(1)
        """;
    assertThat(translate(body, "Top"))
        .isEqualTo(
            "Top; Top == A(1); rec A[n] == c(n); rec c[n] == B(n); rec B[n] == A(Idle(n)); Idle[n]"
                + " == n");
  }

  @Test
  void mutuallyRecursiveLetDefinitionsCaptureForEachOther() {
    String body = "Top(a, b, c) == LET RECURSIVE P, Q  P == <<Q, a>>  Q == <<P, b>> IN P";
    assertThat(translate(body, "Top(1, 2, 3)"))
        .isEqualTo(
            "Top(1, 2, 3); Top[a, b, c] == P(b, a); rec P[b, a] == TUPLE(Q(b, a), a); rec Q[b, a]"
                + " == TUPLE(P(b, a), b)");
  }

  @Test
  void subexpressionsAndNamedFactsAreFormulas() {
    String body =
        DECLARATIONS
            + """
            ASSUME Some == S # {}
            Inv == /\\ P0:: x = 1
                   /\\ \\A i \\in S : P1(i):: y = i
            """;
    assertThat(translate(body, "<<Inv!1, Inv!P0, Inv!P1(2), Inv!2!(3), Some>>"))
        .isEqualTo(
            "TUPLE(EQUAL(x, 1), EQUAL(x, 1), Inv!P1(2), Inv!2(3), Some); Inv!P1[i] == EQUAL(y, i);"
                + " Inv!2[i] == EQUAL(y, i); Some == NOT(EQUAL(S, SET))");
  }

  @Test
  void aDefinitionOfTheUserIsNoBuiltIn() {
    assertThat(translate("Len(s) == 0\na + b == a", "Len(1) + 2"))
        .isEqualTo("+(Len(1), 2); +[a, b] == a; Len[s] == 0");
  }

  @Test
  void aModuleWithAStandardNameMeansWhatItSays() {
    module("FiniteSets", "Cardinality(S) == 7");
    assertThat(translate("EXTENDS FiniteSets", "Cardinality({})"))
        .isEqualTo("Cardinality(SET); Cardinality[S] == 7");
  }

  @Test
  void anEditedCopyOfAStandardModuleKeepsWhatIsUntouched() {
    String official = String.join("\n", ModuleFinder.official("Sequences").orElseThrow().lines());
    file("Sequences.tla", official);
    assertThat(translate("EXTENDS Sequences", "Append(Tail(1), 2)"))
        .isEqualTo("APPEND(TAIL(1), 2)");
    file("Sequences.tla", official.replace("s[i+1]]", "s[i]]").replace("t[i-Len(s)]", "t[i]"));
    assertThat(Shown.of(expression("EXTENDS Sequences", "Append(Tail(1), Len(2))")))
        .isEqualTo("Append(Tail(1), LEN(2))");
  }

  @Test
  void aChainThatDoublesSixtyTimesStaysSmall() {
    String chain =
        IntStream.rangeClosed(1, 60)
            .mapToObj(i -> "D" + i + " == D" + (i - 1) + " /\\ D" + (i - 1) + "\n")
            .collect(Collectors.joining());
    Claim claim =
        claim(
            COUNTER + "D0 == x >= 0\n" + chain + "THEOREM Spec => []D60\nTHEOREM D60 => Inv",
            Request.DEFAULT);
    assertThat(Shown.goal(claim)).isEqualTo("Spec: D60 => Inv");
    assertThat(Shown.definitions(claim.invariants().get(0).formula())).hasSize(61);
  }

  @Test
  void severalThreadsMayRead() {
    Path file = module("M", COUNTER);
    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(
                    i -> Shown.withDefinitions(Frontend.load(file, INV).get(0).next().formula())))
        .containsOnly("Next; Next == EQUAL(PRIME(x), PLUS(x, 1))");
  }
}
