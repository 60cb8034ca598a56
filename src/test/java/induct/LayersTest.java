package induct;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> TOP_DOWN =
      List.of(
          "cli", "api", "report", "explain", "verify", "refute", "encode", "eval", "shape",
          "solver", "logic", "tla", "spec", "host");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("induct");

  @Test
  void eachPackageDependsOnlyOnThoseBelowIt() {
    for (int i = 1; i < TOP_DOWN.size(); i++) {
      forbid(TOP_DOWN.get(i), TOP_DOWN.subList(0, i));
    }
  }

  @Test
  void theEvaluatorSharesNothingWithTheEncoders() {
    forbid("eval", List.of("shape", "solver", "logic"));
    forbid("encode", List.of("eval"));
  }

  @Test
  void eachToolIsImportedByOnePackage() {
    confine("solver", "com.microsoft.z3..", "io.github.cvc5..");
    confine("tla", "tla2sany..", "tlc2..", "pcal..", "util..");
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("induct.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  private static void forbid(String layer, List<String> others) {
    noClasses()
        .that()
        .resideInAPackage("induct." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            others.stream().map(other -> "induct." + other + "..").toArray(String[]::new))
        .allowEmptyShould(true)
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
