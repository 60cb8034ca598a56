package induct;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every signature in {@code released/api.txt} is still there for code that was compiled with it.
 */
class ReleasedApiTest {
  /** Each class of the listing with its members, which are the indented lines under it. */
  static Stream<Arguments> released() throws IOException {
    String listing = Files.readString(Path.of("src/test/resources/released/api.txt"));
    return Stream.of(listing.split("\\R\\R", -1))
        .filter(block -> !block.startsWith("#"))
        .map(block -> block.lines().map(String::strip).toList())
        .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("released")
  void aReleasedClassKeepsItsPublicMembers(String name, List<String> members)
      throws ClassNotFoundException {
    Class<?> type = Class.forName(name);
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      assertThat(outer).isPublic();
    }
    assertThat(members).isNotEmpty();
    assertThat(publicMembers(type)).containsAll(members);
  }

  private static List<String> publicMembers(Class<?> type) {
    return Streams.concat(
            Stream.of(type.getConstructors()).map(constructor -> "new" + parameters(constructor)),
            Stream.of(type.getMethods()).map(ReleasedApiTest::signature),
            Stream.of(type.getFields()).map(ReleasedApiTest::signature))
        .toList();
  }

  private static String signature(Method method) {
    String result = method.getGenericReturnType().getTypeName();
    return name(method) + parameters(method) + " -> " + result;
  }

  private static String signature(Field field) {
    return name(field) + ": " + field.getGenericType().getTypeName();
  }

  private static String name(Member member) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
  }

  private static String parameters(Executable executable) {
    return Stream.of(executable.getGenericParameterTypes())
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
