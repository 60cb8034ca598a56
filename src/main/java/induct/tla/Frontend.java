package induct.tla;

import induct.spec.Claim;
import induct.spec.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads TLA+ modules. Every method may be called from any thread, and throws {@link InputException}
 * on bad input.
 */
public final class Frontend {
  private Frontend() {}

  /** The claims to check: at least one, since a module without a goal is an error. */
  public static List<Claim> load(Path module, Request request) {
    Input input = read(module, request);
    if (input.claims().isEmpty()) {
      throw noGoal(input);
    }
    return input.claims();
  }

  /** Reads a module that need not state a goal. */
  public static Input read(Path module, Request request) {
    return read(module, request, file -> {});
  }

  /**
   * Also names each file that the result depends on, before it is opened, so that a caller knows
   * what to watch even when reading fails.
   */
  public static Input read(Path module, Request request, Consumer<Path> onFile) {
    throw new UnsupportedOperationException("the translation has not landed yet");
  }

  /** The error for a module that was named on its own and states no goal. */
  public static InputException noGoal(Input input) {
    return new InputException(
        Optional.empty(),
        "module " + input.module() + " states no invariant to check",
        "Name one with --inv, give a TLC configuration with --config, or add THEOREM Spec => []Inv"
            + " to the module.");
  }
}
