package induct.command;

import induct.spec.InputException;
import java.util.Optional;

/** Mistakes on the command line, which have no place in a file. */
public final class Misuse {
  private Misuse() {}

  public static InputException misuse(String problem, String advice) {
    return new InputException(Optional.empty(), problem, advice);
  }
}
