package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Warning;
import induct.tla.parse.Limits;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest extends ModuleFolder {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          P == x = ) ~~ M.tla:8:10: syntax error: unexpected )
          P == x + ~~ M.tla:8:8: syntax error:
          P == (x  Q == 1 ~~ M.tla:8:7: syntax error: something is missing after x
          P == x /\\ x \\/ x ~~ M.tla:8:8: syntax error: neither of /\\ and \\/ takes precedence | Add parentheses.
          P == x x ~~ M.tla:8:8: syntax error:
          P == 1 (* a (* b *) ~~ M.tla:8:8: this comment is never closed
          P == "abc ~~ M.tla:8:6: this string is not closed
          P == "`\\q'" ~~ M.tla:8:6: this string is not closed on its line, or has an unknown escape
          P == x + `y ~~ M.tla:8:10: unexpected character ` U+0060
          P ≜ x ∈ α ~~ M.tla:8:9: unexpected character α U+03B1
          P ≜ x ∈ ℕ ∧ Ivn ~~ M.tla:8:13: unknown name Ivn | Did you mean Inv?
          P == \\A node \\in Nat : nod > 0 ~~ M.tla:8:24: unknown name nod | Did you mean node?
          P == Len(x) ~~ M.tla:8:6: unknown name Len | Add Sequences to the EXTENDS line.
          P == x :> 1 ~~ M.tla:8:8: unknown name :> | Add TLC to the EXTENDS line.
          P == Q  Q == 1 ~~ M.tla:8:6: Q is used before it is defined
          N == INSTANCE Naturals  P == N!Nats ~~ M.tla:8:32: unknown name N!Nats | Did you mean N!Nat?
          P == Inv(1) ~~ M.tla:8:9: the operator Inv requires 0 arguments
          Inv == 1 ~~ M.tla:8:1: operator Inv already defined
          P == \\A x \\in Nat : TRUE ~~ M.tla:8:9: multiply-defined symbol 'x': this definition or declaration conflicts with the one at M.tla:3:10
          P == Next' ~~ M.tla:8:6: level error: this primes an expression that is already an action
          ASSUME x > 0 ~~ M.tla:8:1: level error:
          P == []Next ~~ M.tla:8:6: level error:
          INSTANCE Naturals WITH y <- 1 ~~ M.tla:8:24: the instantiated module declares no y
          INSTANCE Sequenses ~~ M.tla:8:10: cannot find module Sequenses | Did you mean Sequences? Sequenses.tla was sought in
          """)
  void aMistakeInTheModule(String line, String message) {
    assertThat(error(COUNTER + line, INV)).startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          inv ~~ unknown name inv after --inv: module M does not define it | Did you mean Inv?
          Next ~~ M.tla:5:1: Next has primes or UNCHANGED, but --inv takes a state predicate
          Spec ~~ M.tla:6:1: Spec is a temporal formula
          Above ~~ M.tla:8:1: Above has parameters
          N ~~ M.tla:9:1: N is an instance
          """)
  void aBadInvariant(String name, String message) {
    assertThat(
            error(
                COUNTER + "Above(n) == x > n\nN == INSTANCE Naturals",
                Request.DEFAULT.withInvariants(List.of(name))))
        .startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          x > 0 ~~ --assume:1:1: x > 0 mentions a variable
          1 < Wrong ~~ --assume:1:5: unknown name Wrong
          1 < ) ~~ --assume:1:5: syntax error
          TRUE  Extra == 1 ~~ --assume:1:1: --assume takes one TLA+ expression
          TRUE ==== FALSE ~~ --assume:1:1: --assume takes one TLA+ expression
          """)
  void aBadAssumption(String text, String message) {
    assertThat(error(COUNTER, INV.withAssumptions(List.of(text)))).startsWith(message);
  }

  @Test
  void aBadFile() {
    assertThat(error(folder.resolve("Gone.tla"), INV)).startsWith("no such file:");
    assertThat(error(file("M.tla", "---- MODULE1 ----\n===="), INV)).startsWith("M.tla:1:");
    assertThat(error("Inv == TRUE", INV))
        .startsWith("M.tla:1:1: module M defines neither Spec nor");
    assertThat(error(file("M.tla", ""), INV)).startsWith("M.tla:1:1: M.tla holds no TLA+ module");
    assertThat(error(file("M.tla", "---- MODULE M ----\nP == 1\n"), INV))
        .startsWith("M.tla:2:6: the module does not end");
    assertThat(error(file("M.tla", text("Other", COUNTER)), INV))
        .startsWith("M.tla:1:13: the module is called Other, but its file is M.tla");
    assertThat(error(COUNTER, INV.withIncludes(List.of(folder.resolve("gone")))))
        .startsWith("no such folder or jar");
  }

  @Test
  void aCycleOfModules() {
    module("A", "EXTENDS B");
    module("B", "I == INSTANCE A");
    assertThat(error("EXTENDS A", INV))
        .startsWith("B.tla:2:15: modules import each other in a cycle: A -> B -> A");
  }

  @Test
  void twoDefinitionsOfOneNameGetAWarning() {
    module("A", "Same == 1\nOther == 1");
    module("B", "Same == 1\nOther == 2");
    assertThat(claim(COUNTER.replace("Integers", "Integers, A, B"), INV).warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .startsWith("Other has two different definitions; the one at A.tla:3:1");
  }

  @Test
  void inputPastTheLimitsIsRefused() {
    assertThat(error(file("M.tla", new byte[Limits.FILE_BYTES + 1]), INV))
        .contains("is larger than 8 MB");
    assertThat(error(COUNTER + "P == " + "(".repeat(5_000) + "1" + ")".repeat(5_000), INV))
        .startsWith("M.tla:8:206: brackets are nested more than 200");
    assertThat(error(COUNTER + "P == " + "1 + ".repeat(2_000) + "1", INV))
        .contains("nested more than 1000");
    assertThat(error(COUNTER + "P == " + "~".repeat(100_000) + "x", INV))
        .contains("more than 20000 conditionals");
    assertThat(error(COUNTER + "P == " + "LET a == ".repeat(100) + "1" + " IN 1".repeat(100), INV))
        .contains("LET expressions are nested more than 99");
    String chain =
        IntStream.rangeClosed(1, 3_000)
            .mapToObj(i -> "D" + i + " == ~D" + (i - 1) + "\n")
            .collect(Collectors.joining());
    assertThat(
            error(
                COUNTER + "D0 == TRUE\n" + chain, Request.DEFAULT.withInvariants(List.of("D3000"))))
        .contains("with its definitions expanded");
  }

  @Test
  void instancesThatDoubleAreRefused() {
    module("I0", "P == 1");
    for (int i = 1; i <= 30; i++) {
      module("I" + i, "A == INSTANCE I" + (i - 1) + "\nB == INSTANCE I" + (i - 1));
    }
    assertThat(error("EXTENDS I30", INV)).contains("more than 20000 definitions");
  }

  @Test
  void inputNearTheLimitsIsRead() {
    assertThat(translate(COUNTER + "P == " + "{".repeat(190) + "}".repeat(190), "P"))
        .contains("SET(SET(");
    assertThat(translate(COUNTER + "P == " + "x /\\ ".repeat(900) + "x", "P"))
        .startsWith("P; P == AND(x, x, x");
  }
}
