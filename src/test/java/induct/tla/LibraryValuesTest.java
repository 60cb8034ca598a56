package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.CannotEvaluate;
import induct.eval.Choice;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Expr;
import induct.tla.parse.ModuleFinder;
import induct.tla.translate.PlaceholderOperators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The values that the real libraries give their operators, held against the stand-ins. With {@code
 * -Dlibraries=FOLDER}, the modules in that folder and TLC's own Bags take their place.
 */
class LibraryValuesTest extends ModuleFolder {
  private static final Path STAND_INS = Path.of("src/main/resources/induct/tla/modules");
  private static final Optional<Path> REAL =
      Optional.ofNullable(System.getProperty("libraries")).map(Path::of);
  private static final Pattern EXPORTED = Pattern.compile("(?m)^(\\w+)(?:\\(.*?\\))? ==");
  private static final String MODULE =
      """
      EXTENDS Graphs, BagsExt, Apalache, Variants, FiniteSetTheorems, TLCExt, Json
      B == [x \\in {1, 2} |-> x + 1]
      Line == [node |-> 1..3, edge |-> {<<1, 2>>, <<2, 3>>}]
      Ring == [Line EXCEPT !.edge = @ \\cup {<<3, 1>>}]
      Succ == [x, y \\in 1..3 |-> y = x + 1]
      Odd(n) == n % 2 = 1
      """;

  @Test
  void operatorsHaveTheirValues() throws IOException {
    assertThat(expressions("library-facts.txt"))
        .hasSizeGreaterThan(40)
        .filteredOn(formula -> !holds(formula))
        .map(formula -> formula.span().text())
        .isEmpty();
  }

  @Test
  void whatALibraryLeavesOpenStaysOpen() throws IOException {
    assertThat(expressions("library-unspecified.txt"))
        .isNotEmpty()
        .filteredOn(expr -> !isUnspecified(expr))
        .map(expr -> expr.span().text())
        .isEmpty();
  }

  @Test
  void everyOperatorHasAFact() throws IOException {
    List<String> words = List.of(String.join(" ", table("library-facts.txt")).split("\\W+"));
    List<String> operators = new ArrayList<>();
    try (Stream<Path> files = Files.list(STAND_INS)) {
      for (Path file : files.toList()) {
        String module = file.getFileName().toString().replace(".tla", "");
        EXPORTED
            .matcher(Files.readString(file))
            .results()
            .map(match -> match.group(1))
            .filter(name -> !PlaceholderOperators.contains(module, name))
            .forEach(operators::add);
      }
    }
    // No evaluator can list the candidates of its CHOOSE.
    operators.remove("NatInductiveDefHypothesis");
    assertThat(operators).contains("FoldLeft", "UNIT").isSubsetOf(words);
  }

  private static boolean holds(Expr formula) {
    try {
      return new Evaluator(Map.of()).holds(formula, Scene.NONE);
    } catch (CannotEvaluate e) {
      // The real AreConnectedIn ranges over all paths, which are infinitely many.
      return REAL.isPresent() && e.place().orElseThrow().source().fileName().equals("Graphs.tla");
    }
  }

  private static boolean isUnspecified(Expr expr) {
    Evaluator evaluator = new Evaluator(Map.of());
    try {
      evaluator.evaluate(expr, Scene.NONE);
    } catch (CannotEvaluate e) {
      // Some real definitions apply a function on Nat outside its domain, which is out of reach.
      if (REAL.isPresent()) {
        return true;
      }
    }
    return evaluator.choices().stream().anyMatch(Choice::unspecified);
  }

  private List<Expr> expressions(String table) throws IOException {
    Request request = Request.DEFAULT.withExpressions(table(table));
    if (REAL.isPresent()) {
      request = request.withIncludes(List.of(REAL.get()));
      // An unchanged copy of Bags would be recognised, and give way to the stand-in.
      String bags = String.join("\n", ModuleFinder.official("Bags").orElseThrow().lines());
      file("Bags.tla", bags.replaceFirst("\n====", "\nLOCAL Changed == TRUE\n===="));
    }
    return Frontend.read(module("M", MODULE), request).expressions();
  }

  private static List<String> table(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/induct/tla", name));
  }
}
