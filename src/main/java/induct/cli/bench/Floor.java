package induct.cli.bench;

import induct.solver.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The least that a verifier on the JVM has to do: load Z3 and solve formulas that are given. */
public final class Floor {
  private Floor() {}

  /** Prints the answers to the SMT-LIB file that is named. */
  public static void main(String[] arguments) throws IOException {
    System.out.print(Script.run(Files.readString(Path.of(arguments[0]))));
  }
}
