package tools.aqua.turnkey.support;

import induct.solver.Z3Files;
import java.io.InputStream;
import java.util.function.Function;

/**
 * What the Z3 binding calls, by this name, to load its native libraries. It takes the place of the
 * class in turnkey-support, which unpacks them anew in every process and cannot be told not to.
 *
 * <p>It loads nothing but Z3, so it belongs only where induct is the whole program: in the runnable
 * jar and on the launchers' class path. The library jar leaves it out.
 */
public final class TurnKey {
  private TurnKey() {}

  public static void load(String prefix, Function<String, InputStream> resources) {
    if (!prefix.equals("com/microsoft/z3")) {
      throw new UnsupportedOperationException("only Z3 is loaded here, not " + prefix);
    }
    Z3Files.load();
  }
}
