package induct.tla;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.InputException;
import induct.spec.Matrix;
import induct.testing.Verifying;
import induct.verify.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** A temporary folder of modules, whose root is called M. */
abstract class ModuleFolder {
  /** Lines 2 to 7 of a module with a behaviour and an invariant. */
  static final String COUNTER =
      """
      EXTENDS Integers
      VARIABLE x
      Init == x = 0
      Next == x' = x + 1
      Spec == Init /\\ [][Next]_x
      Inv == x \\in Nat
      """;

  static final Request INV = Request.DEFAULT.withInvariants(List.of("Inv"));

  @TempDir Path folder;

  static String text(String name, String body) {
    return "---- MODULE " + name + " ----\n" + body.stripTrailing() + "\n====\n";
  }

  @CanIgnoreReturnValue
  Path module(String name, String body) {
    return file(name + ".tla", text(name, body));
  }

  @CanIgnoreReturnValue
  Path file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @CanIgnoreReturnValue
  Path file(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Expr expression(String body, String expression) {
    return Frontend.read(module("M", body), Request.DEFAULT.withExpressions(List.of(expression)))
        .expressions()
        .get(0);
  }

  String translate(String body, String expression) {
    return Shown.withDefinitions(expression(body, expression));
  }

  Claim claim(String body, Request request) {
    return Iterables.getOnlyElement(Frontend.load(module("M", body), request));
  }

  Verdict verdict(String body, Request request) {
    return Verifying.DEFAULT.run(Matrix.of(claim(body, request))).verdict();
  }

  String error(String body, Request request) {
    return error(module("M", body), request);
  }

  /** The place, the problem and the advice. */
  static String error(Path file, Request request) {
    InputException error = assertThrows(InputException.class, () -> Frontend.load(file, request));
    return error.getMessage() + " | " + error.advice();
  }
}
