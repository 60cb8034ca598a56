package induct.bench;

import induct.solver.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The baseline of {@code --floor}: a JVM that only loads Z3 and solves an SMT-LIB file. */
public final class Floor {
  private Floor() {}

  /** Prints the answers to the SMT-LIB file that is named. */
  public static void main(String[] arguments) throws IOException {
    System.out.print(Script.run(Files.readString(Path.of(arguments[0]))));
  }
}
