package induct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import induct.spec.Claim;
import induct.spec.Matrix;
import induct.testing.Verifying;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks each module under {@code verdicts} against its comments. {@code \* expect: proved} gives
 * its verdict, and each {@code \* near miss: old ~> new} an edit after which it is refuted. A
 * module that expects nothing is a part of another in its folder. Those under {@code properties}
 * are checked with {@code --all}. {@code -Dverdicts=regex} selects paths.
 */
class VerdictsTest {
  private static final Path ROOT = Path.of("src/test/resources/verdicts");
  private static final Pattern EXPECTATION = Pattern.compile("\\\\\\* expect: (\\S+)");
  private static final Pattern NEAR_MISS = Pattern.compile("\\\\\\* near miss: (.*) ~> (.*)");

  /** A false claim that has no small counterexample takes all the time that it is given. */
  private static final Duration TIME_FOR_NO_PROOF = Duration.ofSeconds(1);

  @TestFactory
  List<DynamicTest> modulesGetTheirVerdicts(@TempDir Path folder) throws IOException {
    Pattern selected = Pattern.compile(System.getProperty("verdicts", ""));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path module : modules(ROOT)) {
      String name = ROOT.relativize(module).toString();
      if (selected.matcher(name).find()) {
        tests.add(dynamicTest(name, () -> checkExpectation(module)));
        for (MatchResult edit : NEAR_MISS.matcher(Files.readString(module)).results().toList()) {
          tests.add(
              dynamicTest(
                  name + " with " + edit.group(2), () -> checkNearMiss(module, edit, folder)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<Path> modules(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".tla")).sorted().toList();
    }
  }

  private static void checkExpectation(Path module) throws IOException {
    Optional<MatchResult> line =
        EXPECTATION.matcher(Files.readString(module)).results().findFirst();
    if (line.isEmpty()) {
      assertThat(isUsedByAnother(module)).as("it has no expect line, so it is a part").isTrue();
    } else if (line.get().group(1).equals("not-proved")) {
      check(module, module, TIME_FOR_NO_PROOF, Verdict.UNKNOWN, Verdict.REFUTED);
    } else {
      Verdict expected = Verdict.valueOf(line.get().group(1).toUpperCase(Locale.ROOT));
      check(module, module, Verifying.AMPLE, expected);
    }
  }

  private static boolean isUsedByAnother(Path part) throws IOException {
    String name = part.getFileName().toString().replace(".tla", "");
    Pattern use = Pattern.compile("(EXTENDS|INSTANCE).*\\b" + name + "\\b");
    for (Path other : modules(part.resolveSibling(""))) {
      if (use.matcher(Files.readString(other)).find()) {
        return true;
      }
    }
    return false;
  }

  private static void checkNearMiss(Path module, MatchResult edit, Path folder) throws IOException {
    String text = NEAR_MISS.matcher(Files.readString(module)).replaceAll("");
    assertThat(text).containsOnlyOnce(edit.group(1));
    Path edited =
        Files.writeString(
            Files.createTempDirectory(folder, "edit").resolve(module.getFileName()),
            text.replace(edit.group(1), edit.group(2)));
    check(edited, module, Verifying.AMPLE, Verdict.REFUTED);
  }

  private static void check(Path module, Path original, Duration timeout, Verdict... allowed) {
    Request request =
        Request.DEFAULT
            .withIncludes(List.of(original.resolveSibling("")))
            .withAll(original.startsWith(ROOT.resolve("properties")));
    List<Claim> claims = Frontend.load(module, request);
    List<Verification> verifications =
        claims.stream()
            .map(claim -> Verifying.DEFAULT.withTimeout(timeout).run(Matrix.of(claim)))
            .toList();
    assertThat(Collections.max(verifications.stream().map(Verification::verdict).toList()))
        .as("not proved: %s", verifications.stream().map(Verifying::unproved).toList())
        .isIn(List.of(allowed));
  }
}
