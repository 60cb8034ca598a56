package induct.verify;

import induct.encode.core.Device;
import induct.refute.Counterexample;
import java.util.Set;
import java.util.TreeSet;

/** An obligation has both a proof and a confirmed counterexample: the verifier has a bug. */
public final class Disagreement extends IllegalStateException {
  private static final long serialVersionUID = 1;

  Disagreement(String obligation, Set<Device> devices, Counterexample found) {
    super(
        "the proof of "
            + obligation
            + (devices.isEmpty() ? "" : ", whose encoding uses " + new TreeSet<>(devices) + ",")
            + " is contradicted by a confirmed counterexample with the constants "
            + found.constants()
            + " and the state "
            + found.before()
            + (found.after().isEmpty() ? "" : ", followed by " + found.after()));
  }
}
