package induct.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small modules for tests of the command line and the Java interface. */
public final class Locks {
  private static final String TEXT =
      """
      ---- MODULE %s ----
      CONSTANT Proc
      VARIABLES inside, free
      Init == inside = {} /\\ free = TRUE
      Enter(p) == free /\\ inside' = inside \\cup {p} /\\ free' = FALSE
      Leave(p) == p \\in inside /\\ inside' = inside \\ {p} /\\ free' = TRUE
      Next == \\E p \\in Proc : Enter(p) \\/ Leave(p)
      Spec == Init /\\ [][Next]_<<inside, free>>
      TypeOK == inside \\subseteq Proc /\\ free \\in BOOLEAN
      Mutex == \\A p, q \\in inside : p = q
      Empty == free => inside = {}
      Weak == TypeOK /\\ Mutex
      Strong == Weak /\\ Empty
      %s
      ====
      """;

  private Locks() {}

  public static Path proved(Path folder, String name) throws IOException {
    return write(folder, name, "THEOREM Spec => []Strong");
  }

  public static Path refuted(Path folder, String name) throws IOException {
    return write(folder, name, "THEOREM Spec => []Weak");
  }

  public static Path withoutGoal(Path folder, String name) throws IOException {
    return write(folder, name, "");
  }

  public static Path broken(Path folder, String name) throws IOException {
    return write(folder, name, "THEOREM Spec => []Strng");
  }

  /** True, and beyond any solver: no cube is the sum of two others. */
  public static Path endless(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("Cubes.tla"),
        """
        ---- MODULE Cubes ----
        EXTENDS Naturals
        VARIABLE n
        Spec == n = 1 /\\ [][n' = n + 1]_n
        Inv == /\\ n \\in Nat
               /\\ \\A a, b \\in Nat \\ {0} : a * a * a + b * b * b # n * n * n
        THEOREM Spec => []Inv
        ====
        """);
  }

  private static Path write(Path folder, String name, String goal) throws IOException {
    return Files.writeString(folder.resolve(name + ".tla"), TEXT.formatted(name, goal));
  }
}
