package induct.verify;

import induct.spec.Matrix;
import induct.testing.SmallSpec;
import java.nio.file.Path;
import java.util.List;

/** A small spec with two counters, and variations of it. */
record Counters(String text, List<String> invariants, List<String> implied) {
  /** Under Copy, Target needs Source; Even needs nothing, and nothing needs it. */
  static final Counters SAFE =
      new Counters(
          """
          CONSTANT Max
          ASSUME Max \\in Nat
          VARIABLES a, b, c
          Init == a = 0 /\\ b = 0 /\\ c = 0
          Raise == a < Max /\\ a' = a + 1 /\\ c' = c + 2 /\\ b' = b
          Copy == b' = a /\\ UNCHANGED <<a, c>>
          Next == Raise \\/ Copy
          Types == a \\in Int /\\ b \\in Int /\\ c \\in Int
          Source == a <= Max
          Target == \\A above \\in Int : above > Max => b + 1 <= above
          Even == c % 2 = 0
          Zero == a = 0
          Sum == a + b <= 2 * Max
          """,
          List.of("Types", "Source", "Target", "Even"), List.of());

  Counters with(String old, String replacement) {
    if (!text.contains(old)) {
      throw new IllegalArgumentException(old);
    }
    return new Counters(text.replace(old, replacement), invariants, implied);
  }

  Counters proving(String... predicates) {
    return new Counters(text, List.of(predicates), implied);
  }

  Counters implying(String... predicates) {
    return new Counters(text, invariants, List.of(predicates));
  }

  Matrix matrix(Path folder) {
    return SmallSpec.matrix(folder, text, invariants, implied);
  }
}
