package induct.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import induct.host.Cancellation;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.testing.Verifying;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both solvers, through their one interface. */
class SolverTest {
  private static final Budget AMPLE = new Budget(100_000_000, Verifying.AMPLE);
  private static final Term N = Terms.constant("n", Sort.INT);

  private final Cancellation cancellation = new Cancellation();

  @AfterEach
  void close() {
    cancellation.cancel();
  }

  private Cvc5 cvc5() {
    Cvc5 cvc5 = new Cvc5(cancellation);
    assumeTrue(cvc5.obstacle().isEmpty(), "cvc5 does not load on this platform");
    return cvc5;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachDecidesAndNamesACore(boolean second) {
    Solver solver = second ? cvc5() : Solver.z3(cancellation);
    List<Term> negative = List.of(Terms.less(N, Terms.ZERO));
    List<Term> positive = List.of(Terms.less(Terms.ZERO, N));
    assertThat(solver.check(negative, List.of(), Map.of(), AMPLE))
        .isEqualTo(new Answer.Satisfiable());
    assertThat(solver.check(negative, positive, Map.of(), AMPLE))
        .isEqualTo(new Answer.Unsatisfiable(positive));
    cancellation.cancel();
    assertThat(solver.check(negative, positive, Map.of(), AMPLE))
        .isInstanceOf(Answer.Undecided.class);
  }

  @Test
  void cvc5StartsUnderAnotherClassLoaderOrSaysWhyNot() throws Exception {
    cvc5().close();
    assertThat(obstacleUnder(entry -> true)).isEqualTo(Optional.empty());
    assertThat(obstacleUnder(entry -> !entry.contains("cvc5")))
        .asString()
        .contains("io/github/cvc5/Solver.class is not on the class path");
  }

  /** As in a host whose own class path knows nothing of us. */
  private static Object obstacleUnder(Predicate<String> included) throws Exception {
    String path = System.getProperty("java.class.path");
    List<URL> urls = new ArrayList<>();
    for (String entry : Splitter.on(File.pathSeparator).split(path)) {
      if (included.test(entry)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    System.setProperty("java.class.path", "");
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> cancellation = loader.loadClass(Cancellation.class.getName());
      Class<?> type = loader.loadClass(Cvc5.class.getName());
      try (AutoCloseable cvc5 =
          (AutoCloseable)
              type.getConstructor(cancellation)
                  .newInstance(cancellation.getConstructor().newInstance())) {
        return type.getMethod("obstacle").invoke(cvc5);
      }
    } finally {
      System.setProperty("java.class.path", path);
    }
  }
}
