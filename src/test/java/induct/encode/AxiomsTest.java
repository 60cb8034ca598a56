package induct.encode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import induct.encode.core.Axiom;
import induct.encode.core.Schema;
import induct.encode.core.Strength;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Traversal;
import induct.spec.Matrix;
import induct.testing.Element;
import induct.testing.SmallSpec;
import induct.tla.Frontend;
import induct.tla.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Evaluates the axioms and lemmas that the encoder states for the samples in {@code schemas.txt},
 * at every strength, in random small models where each symbol has its intended meaning.
 */
class AxiomsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/induct/encode/schemas.txt");
  private static final int MODELS = Integer.getInteger("models", 25);
  private static final int POINTS_PER_MODEL = 12;
  private static final JavaClasses ENCODER =
      new ClassFileImporter().importPath("target/classes/induct/encode");

  private static final Map<String, Encoded> samples = new LinkedHashMap<>();

  @BeforeAll
  static void encodeSamples(@TempDir Path folder) throws IOException {
    List<String> blocks = Splitter.onPattern("\\R\\R").splitToList(Files.readString(SAMPLES));
    for (String block : blocks.subList(1, blocks.size())) {
      Matrix matrix =
          SmallSpec.matrix(folder, blocks.get(0) + "\n" + block, List.of("Inv"), List.of("Sample"));
      samples.put(
          block.lines().findFirst().orElseThrow().substring(3),
          Iterables.getOnlyElement(Encoded.branchesOf(matrix)));
    }
  }

  @TestFactory
  Stream<DynamicTest> axiomsHoldInTheIntendedModels() {
    return samples.entrySet().stream()
        .map(
            sample ->
                dynamicTest(sample.getKey(), () -> check(sample.getKey(), sample.getValue())));
  }

  private static void check(String title, Encoded encoded) {
    Set<Axiom> axioms = encoded.axioms();
    assertThat(axioms).isNotEmpty();
    Random random = new Random(1);
    List<IntendedModel> models =
        Stream.generate(() -> new IntendedModel(encoded, random, title.equals("extremes")))
            .limit(100L * MODELS)
            .filter(model -> encoded.hypotheses().stream().allMatch(model::holds))
            .limit(MODELS)
            .toList();
    assertThat(models).hasSize(MODELS);
    for (IntendedModel model : models) {
      axioms.forEach(axiom -> check(axiom.schema(), axiom.formula(), model));
    }
  }

  /** The outermost variables take small values, so that the witnesses for them are in range. */
  private static void check(Schema schema, Term axiom, IntendedModel model) {
    if (axiom.is(Term.Operator.AND)) {
      axiom.operands().forEach(part -> check(schema, part, model));
      return;
    }
    List<Var> variables = axiom instanceof Term.Forall forall ? forall.variables() : List.of();
    Term body = axiom instanceof Term.Forall forall ? forall.body() : axiom;
    for (int i = 0; i < (variables.isEmpty() ? 1 : POINTS_PER_MODEL); i++) {
      Map<Var, Element> point = new HashMap<>();
      variables.forEach(variable -> point.put(variable, model.any(variable.sort())));
      assertThat(model.holds(body, point))
          .withFailMessage(() -> schema + " is false at " + point + ": " + axiom)
          .isTrue();
    }
  }

  @Test
  void theSamplesUseEveryKindOfSymbolThatHasAMeaning() {
    Set<String> used = new HashSet<>();
    for (Encoded encoded : samples.values()) {
      for (Term term : Traversal.subterms(encoded.axiomFormulas())) {
        if (term instanceof Term.Application application) {
          used.add(IntendedModel.kind(application.symbol()));
        }
      }
    }
    assertThat(used).containsAll(IntendedModel.kinds());
  }

  @Test
  void everyKindOfSymbolWithAxiomsInTheVerdictTestsHasAMeaning() throws IOException {
    List<Encoded> all = new ArrayList<>(samples.values());
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/verdicts/language"))) {
      for (Path module : files.filter(file -> !file.toString().contains("Chain")).toList()) {
        Frontend.read(module, Request.DEFAULT)
            .claims()
            .forEach(claim -> all.addAll(Encoded.branchesOf(Matrix.of(claim))));
      }
    }
    assertThat(
            all.stream()
                .flatMap(encoded -> encoded.explainedSymbols().stream())
                .map(IntendedModel::kind)
                .distinct())
        .isNotEmpty()
        .isSubsetOf(IntendedModel.kinds());
  }

  /** These are the very instances that {@link #axiomsHoldInTheIntendedModels} evaluates. */
  @Test
  void theSamplesGiveAnInstanceOfEverySchema() {
    Set<Schema> missing = EnumSet.allOf(Schema.class);
    samples.values().stream()
        .flatMap(encoded -> encoded.axioms().stream())
        .filter(axiom -> !axiom.formula().isTrue())
        .forEach(axiom -> missing.remove(axiom.schema()));
    assertThat(missing).as("the schemas that need a sample in %s", SAMPLES).isEmpty();
  }

  /** Otherwise a new schema could pass under the constant, and the samples, of an old one. */
  @ParameterizedTest
  @EnumSource
  void eachSchemaIsUsedInOnePlace(Schema schema) {
    assertThat(ENCODER.get(Schema.class).getField(schema.name()).getAccessesToSelf())
        .filteredOn(access -> !access.getOriginOwner().isEquivalentTo(Schema.class))
        .hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void noSchemaIsStatedBelowItsStrength(Strength strength) {
    assertThat(samples.values().stream().flatMap(encoded -> encoded.axioms(strength).stream()))
        .isNotEmpty()
        .extracting(Axiom::schema)
        .allMatch(schema -> schema.isStatedAt(strength));
  }
}
