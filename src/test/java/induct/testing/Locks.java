package induct.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

  /** True, but a solver needs exponential time to see that 30 pigeons do not fit 29 holes. */
  public static Path endless(Path folder) throws IOException {
    List<String> pigeons = IntStream.range(0, 30).mapToObj(i -> "p" + i).toList();
    List<String> crowded = new ArrayList<>();
    for (int i = 0; i < pigeons.size(); i++) {
      for (String other : pigeons.subList(0, i)) {
        crowded.add(pigeons.get(i) + " = " + other);
      }
    }
    return Files.writeString(
        folder.resolve("Pigeons.tla"),
        """
        ---- MODULE Pigeons ----
        EXTENDS Naturals
        CONSTANTS %s
        ASSUME %s
        VARIABLE n
        Spec == n = 0 /\\ [][n' = 0]_n
        Crowded == %s
        Inv == n = 0 /\\ Crowded
        THEOREM Spec => []Inv
        ====
        """
            .formatted(
                String.join(", ", pigeons),
                String.join(" \\in 1..29 /\\ ", pigeons) + " \\in 1..29",
                String.join(" \\/ ", crowded)));
  }

  private static Path write(Path folder, String name, String goal) throws IOException {
    return Files.writeString(folder.resolve(name + ".tla"), TEXT.formatted(name, goal));
  }
}
