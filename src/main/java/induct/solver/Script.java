package induct.solver;

import com.microsoft.z3.Context;
import com.microsoft.z3.Native;

/** Hands SMT-LIB text to Z3 as it stands. */
public final class Script {
  private Script() {}

  /** Runs the commands and returns what they print. */
  public static String run(String commands) {
    try (Context context = new Context()) {
      return Native.evalSmtlib2String(context.nCtx(), commands);
    }
  }
}
