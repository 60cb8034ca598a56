package induct;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import induct.spec.Obligation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** Every package. Each may use only those after it. */
  private static final List<String> TOP_DOWN =
      List.of(
          "build",
          "cli",
          "bench",
          "lsp",
          "command",
          "api",
          "report",
          "report.terminal",
          "report.html",
          "report.itf",
          "report.json",
          "report.model",
          "infer",
          "infer.lemmas",
          "explain",
          "verify",
          "prove",
          "refute",
          "finite",
          "finite.types",
          "finite.rules",
          "encode",
          "encode.rules",
          "encode.core",
          "encode.shape",
          "tla",
          "tla.goal",
          "tla.translate",
          "tla.parse",
          "eval.run",
          "eval",
          "types",
          "solver",
          "logic.ground",
          "logic",
          "spec",
          "host");

  /** Released records, which must stay beside the fronts, and which their sub-packages may use. */
  private static final Set<String> RELEASED_DATA =
      Set.of(
          "report.Checked",
          "report.Style",
          "report.Times",
          "report.Shard",
          "tla.Request",
          "tla.Input");

  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPath("target/classes/induct");

  @Test
  void theLayersAreThePackagesThatExist() {
    assertThat(CLASSES.stream().map(LayersTest::layer).distinct())
        .containsExactlyInAnyOrderElementsOf(TOP_DOWN);
  }

  @Test
  void eachPackageDependsOnlyOnThoseBelowIt() {
    assertThat(dependencies()).isNotEmpty().filteredOn(LayersTest::pointsUp).isEmpty();
  }

  @Test
  void releasedRecordsUseNothingOfTheirSubPackages() {
    assertThat(dependencies().filter(each -> RELEASED_DATA.contains(name(each.getOriginClass()))))
        .isNotEmpty()
        .noneMatch(
            each -> layer(each.getTargetClass()).startsWith(layer(each.getOriginClass()) + "."));
  }

  @Test
  void theThreeInterpretersAreIndependent() {
    forbid("eval", "solver", "logic");
    forbid("encode", "eval");
    forbid("prove", "eval", "finite", "refute");
    forbid("finite", "encode");
    forbid("refute", "encode");
  }

  @Test
  void theEnginesKnowNothingOfTheFrontEnd() {
    Stream.of("verify", "prove", "refute", "finite", "encode", "eval")
        .forEach(engine -> forbid(engine, "tla"));
  }

  @Test
  void onlyTheWordingOfReportsAsksForTheKindOfAnObligation() {
    assertThat(
            CLASSES.stream()
                .flatMap(each -> each.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().isAssignableTo(Obligation.class))
                .map(check -> layer(check.getOwner().getOwner())))
        .contains("report.model")
        .isSubsetOf("report.model", "spec");
  }

  @Test
  void eachToolIsImportedByOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages("induct.lsp", "induct.bench")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
    confine("solver", "com.microsoft.z3..", "io.github.cvc5..");
    confine("tla", "tla2sany..", "tlc2..", "pcal..", "util..");
  }

  @Test
  void onlyTheCommandsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackages("induct.cli", "induct.bench")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  private static Stream<Dependency> dependencies() {
    return CLASSES.stream()
        .flatMap(each -> each.getDirectDependenciesFromSelf().stream())
        .filter(each -> each.getTargetClass().getPackageName().startsWith("induct."));
  }

  private static boolean pointsUp(Dependency dependency) {
    String from = layer(dependency.getOriginClass());
    String to = layer(dependency.getTargetClass());
    return TOP_DOWN.indexOf(to) < TOP_DOWN.indexOf(from)
        && !(from.startsWith(to + ".")
            && RELEASED_DATA.contains(name(dependency.getTargetClass())));
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().substring("induct.".length());
  }

  private static String name(JavaClass type) {
    return type.getName().substring("induct.".length());
  }

  private static void forbid(String layer, String... others) {
    assertThat(TOP_DOWN).contains(others);
    noClasses()
        .that()
        .resideInAPackage("induct." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(others).map(other -> "induct." + other + "..").toArray(String[]::new))
        .check(CLASSES);
  }

  private static void confine(String layer, String... tools) {
    noClasses()
        .that()
        .resideOutsideOfPackage("induct." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(tools)
        .check(CLASSES);
  }
}
