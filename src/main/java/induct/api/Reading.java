package induct.api;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import induct.host.Build;
import induct.spec.Claim;
import induct.spec.InputException;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Source;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The claims that some modules and folders state, and the errors that were met on the way. */
final class Reading {
  /** A claim, and the time that it took to read and split. */
  record Goal(Matrix matrix, Duration parse) {}

  private final Request request;
  private final Listener listener;
  private final Set<Path> seen = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();

  /** By message, since a broken module fails in the same way for all that extend it. */
  private final Map<String, InputException> errors = new LinkedHashMap<>();

  Reading(List<Path> paths, Request request, Listener listener) {
    this.request = request;
    this.listener = listener;
    for (Path path : paths) {
      notingErrors(() -> readPath(path));
    }
  }

  List<Goal> goals() {
    return goals;
  }

  List<InputException> errors() {
    return List.copyOf(errors.values());
  }

  /** Equal for two readings only if one build read the same texts for the same goals. */
  String digest() {
    List<List<String>> parts = new ArrayList<>();
    parts.add(List.of(Build.identity()));
    parts.add(request.assumptions());
    sources.forEach(source -> parts.add(source.lines()));
    for (Goal goal : goals) {
      Claim claim = goal.matrix().claim();
      parts.add(List.of(claim.module(), claim.behaviour(), String.valueOf(claim.fixed())));
      parts.add(names(List.of(claim.init(), claim.next())));
      parts.add(names(claim.invariants()));
      parts.add(names(claim.implied()));
    }
    Hasher hasher = Hashing.sha256().newHasher();
    for (List<String> part : parts) {
      hasher.putInt(part.size());
      part.forEach(text -> hasher.putInt(text.length()).putUnencodedChars(text));
    }
    return hasher.hash().toString();
  }

  private static List<String> names(List<Named> formulas) {
    return formulas.stream().map(Named::name).toList();
  }

  private void readPath(Path path) {
    if (!Files.isDirectory(path)) {
      Input input = read(path);
      if (input.claims().isEmpty()) {
        throw Frontend.noGoal(input);
      }
      return;
    }
    List<Path> modules = ModuleFiles.in(path);
    List<Path> silent = new ArrayList<>();
    for (Path module : modules) {
      notingErrors(
          () -> {
            if (read(module).claims().isEmpty()) {
              silent.add(module);
            }
          });
    }
    if (silent.size() == modules.size()) {
      throw noGoalIn(path, modules);
    }
  }

  private Input read(Path module) {
    long start = System.nanoTime();
    Input input = Frontend.read(module, request, listener::reading);
    if (seen.add(module.toAbsolutePath().normalize())) {
      sources.addAll(input.sources());
      for (Claim claim : input.claims()) {
        Matrix matrix = Matrix.of(claim);
        long end = System.nanoTime();
        goals.add(new Goal(matrix, Duration.ofNanos(end - start)));
        start = end;
      }
    }
    return input;
  }

  private void notingErrors(Runnable step) {
    try {
      step.run();
    } catch (InputException error) {
      errors.putIfAbsent(String.valueOf(error.getMessage()), error);
    }
  }

  private static InputException noGoalIn(Path folder, List<Path> modules) {
    return modules.isEmpty()
        ? new InputException(
            Optional.empty(),
            "the folder " + folder + " holds no .tla file",
            "Name the folder that holds the modules; its subfolders are not searched.")
        : new InputException(
            Optional.empty(),
            "no module in the folder " + folder + " states an invariant to check",
            "Add THEOREM Spec => []Inv to a module, put a .cfg file beside it, or name the module"
                + " and its invariant with --inv.");
  }
}
