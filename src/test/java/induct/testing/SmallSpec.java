package induct.testing;

import induct.spec.Matrix;
import induct.tla.Frontend;
import induct.tla.Request;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds the matrix of a module from its body, which defines Init, Next and the predicates. */
public final class SmallSpec {
  private SmallSpec() {}

  public static Matrix matrix(
      Path folder, String body, List<String> invariants, List<String> implied) {
    String text =
        "---- MODULE M ----\nEXTENDS Integers, Sequences, FiniteSets, TLC\n" + body + "\n====\n";
    Request request =
        Request.DEFAULT
            .withInitAndNext("Init", "Next")
            .withInvariants(invariants)
            .withImplied(implied);
    try {
      Path module = Files.writeString(folder.resolve("M.tla"), text);
      return Matrix.of(Frontend.load(module, request).get(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
