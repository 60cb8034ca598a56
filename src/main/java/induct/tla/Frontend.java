package induct.tla;

import induct.spec.Claim;
import induct.spec.InputException;
import induct.tla.goal.ClaimReader;
import induct.tla.parse.Buffers;
import induct.tla.parse.ModuleFinder;
import induct.tla.parse.Modules;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads TLA+ modules. Every method may be called from any thread, and throws {@link InputException}
 * on bad input.
 */
public final class Frontend {
  /** SANY and the translation recurse over expressions and over chains of definitions. */
  private static final long STACK_BYTES = 128L << 20;

  private Frontend() {}

  /**
   * The claims to check: at least one, since a module without a goal is an error.
   *
   * @param module its file, with or without {@code .tla}
   */
  public static List<Claim> load(Path module, Request request) {
    Input input = read(module, request);
    if (input.claims().isEmpty()) {
      throw noGoal(input);
    }
    return input.claims();
  }

  /**
   * Reads a module that need not state a goal. Nothing is written, and every call reads the files
   * anew.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public static Input read(Path module, Request request) {
    return read(module, request, file -> {});
  }

  /**
   * Also names each file that the result depends on, before it is opened, so that a caller knows
   * what to watch even when reading fails.
   */
  public static Input read(Path module, Request request, Consumer<Path> onFile) {
    return open(module, request, onFile).input();
  }

  /** Also keeps the module at hand, so that more can be read in its scope. */
  public static RootModule open(Path module, Request request, Consumer<Path> onFile) {
    FutureTask<RootModule> task =
        new FutureTask<>(
            () -> alone(() -> openFile(withExtension(module, request), request, onFile)));
    Thread thread = new Thread(null, task, "induct-parser", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while reading " + module);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException("failed to read " + module, e);
    }
  }

  /** False if the module surely states no goal. It is not parsed, so this takes next to no time. */
  public static boolean mayStateGoal(Path module, Request request, Consumer<Path> onFile) {
    return alone(() -> GoalSigns.areIn(module, request, onFile));
  }

  /**
   * The error with which reading the module has failed, and the others in the input. Call it with
   * absolute paths, on a thread with a large stack.
   */
  public static List<InputException> allErrors(
      InputException first, Path module, Request request, Consumer<Path> onFile) {
    return new Recovery(module, request, onFile).errors(first);
  }

  /** The error for a module that was named on its own and states no goal. */
  public static InputException noGoal(Input input) {
    String suggestions =
        input.suggestions().isEmpty()
            ? ""
            : "\nThese could be the goal:\n  " + String.join("\n  ", input.suggestions());
    return new InputException(
        Optional.empty(),
        "module " + input.module() + " states no invariant to check",
        "Name one with --inv, give a TLC configuration with --config, or add THEOREM Spec => []Inv"
            + " to the module."
            + suggestions);
  }

  /** The TLA+ tools keep their state in static fields, so one module is read at a time. */
  static synchronized <T> T alone(Supplier<T> reading) {
    return reading.get();
  }

  private static RootModule openFile(Path file, Request request, Consumer<Path> onFile) {
    onFile.accept(file);
    try {
      Modules modules = modules(file, request, onFile);
      return new RootModule(modules, new ClaimReader(file, modules, request, onFile));
    } catch (StackOverflowError e) {
      throw new InputException(
          Optional.empty(),
          "expressions or definitions in " + file + " are nested too deeply",
          "Split the deepest expression, or shorten the longest chain of definitions.");
    }
  }

  static Modules modules(Path file, Request request, Consumer<Path> onFile) {
    Buffers buffers = new Buffers(request.unsaved());
    return new Modules(
        buffers.read(file), new ModuleFinder(file, request.includes(), buffers, onFile));
  }

  private static Path withExtension(Path module, Request request) {
    if (new Buffers(request.unsaved()).exists(module)) {
      return module;
    }
    Path extended = Path.of(module + ".tla");
    return Files.isRegularFile(extended) ? extended : module;
  }
}
