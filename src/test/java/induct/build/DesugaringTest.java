package induct.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests run on the desugared product. This one has the forms that it may lack. */
class DesugaringTest {
  private static final String SAMPLE =
      """
      import java.util.*;
      import java.util.function.*;

      public class Sample {
        record Point(int x, long y, double z, boolean on, String name, int[] more) {}
        record Empty() {}
        interface Greeter {
          private String secret() { return "secret"; }
          default Supplier<String> teller() { return this::secret; }
        }

        private final long offset = 5;

        private Sample() {}

        private long shifted(long n) { return n + offset; }

        private static Supplier<String> constant() { return () -> "same"; }

        private class Inner {
          LongSupplier sum(int a, double b) { return () -> shifted(a) + (long) b; }
        }

        public static List<Object> results() {
          Sample sample = ((Supplier<Sample>) Sample::new).get();
          List<String> log = new ArrayList<>();
          ((Consumer<String>) log::add).accept("dropped result");
          ((LongConsumer) sample::shifted).accept(1);
          Point point = new Point(1, 1L << 40, Double.NaN, true, null, null);
          return List.of(
              log,
              ((Function<Integer, Long>) sample::shifted).apply(1),
              ((IntToLongFunction) sample::shifted).applyAsLong(2),
              ((ToDoubleFunction<String>) String::length).applyAsDouble("abc"),
              ((IntFunction<String>) Objects::toString).apply(7),
              ((IntSupplier) List.of(8).iterator()::next).getAsInt(),
              ((Function<List<String>, Integer>) List::size).apply(log),
              ((IntFunction<int[]>) int[]::new).apply(3).length,
              sample.new Inner().sum(1, 2.5).getAsLong(),
              new Greeter() {}.teller().get(),
              constant() == constant(),
              point.hashCode(),
              point.equals(new Point(1, 1L << 40, Double.NaN, true, null, null)),
              point.equals(new Point(1, 1L << 41, Double.NaN, true, null, null)),
              point.equals(new Point(1, 1L << 40, Double.NaN, true, "", null)),
              point.equals(null),
              point.equals(new Empty()),
              new Point(0, 0, 0.0, false, "", null).equals(new Point(0, 0, -0.0, false, "", null)),
              new Empty().equals(new Empty()),
              new Empty().hashCode());
        }
      }
      """;

  @Test
  void theCopyComputesTheSameWithoutLinkingALambda(@TempDir Path folder) throws Exception {
    Path compiled = compile(folder);
    Path copy = Files.createDirectories(folder.resolve("copy"));
    Files.writeString(copy.resolve("stale.txt"), "");
    Desugaring.main(new String[] {compiled.toString(), copy.toString()});

    assertThat(results(copy)).hasSize(20).isEqualTo(results(compiled));
    assertThat(copy.resolve("resource.txt")).hasContent("kept");
    assertThat(copy.resolve("stale.txt")).doesNotExist();
    assertThat(constants(compiled)).contains("LambdaMetafactory");
    assertThat(constants(copy)).doesNotContain("LambdaMetafactory");
  }

  private static Path compile(Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("Sample.java"), SAMPLE);
    Path compiled = Files.createDirectories(folder.resolve("compiled"));
    Files.writeString(compiled.resolve("resource.txt"), "kept");
    String[] arguments = {"-d", compiled.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return compiled;
  }

  private static List<Object> results(Path classes) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      return List.copyOf((List<?>) loader.loadClass("Sample").getMethod("results").invoke(null));
    }
  }

  private static String constants(Path classes) throws IOException {
    return Files.readString(classes.resolve("Sample.class"), StandardCharsets.ISO_8859_1);
  }
}
