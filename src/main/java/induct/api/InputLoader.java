package induct.api;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import induct.host.Build;
import induct.spec.Claim;
import induct.spec.InputException;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.NotChecked;
import induct.spec.NotChecked.Reason;
import induct.spec.Property;
import induct.spec.PropertyRow;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import induct.tla.RootModule;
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
final class InputLoader {
  /**
   * A claim, and the time that it took to read and split. The last of a module carries the module's
   * lemmas and what it leaves unchecked; the last of all, also what the skipped modules do.
   */
  record Loaded(
      RootModule root,
      Matrix matrix,
      Duration parse,
      List<Matrix> lemmas,
      List<NotChecked> notChecked) {
    Loaded with(List<Matrix> lemmas, List<NotChecked> notChecked) {
      return new Loaded(root, matrix, parse, lemmas, notChecked);
    }
  }

  /** Tells whether two readings of one file met the same claim. */
  private record Place(String file, int line, int column, String claim) {
    static Place of(NotChecked entry) {
      Span span = entry.place();
      return new Place(canonical(span.source().path()), span.line(), span.column(), entry.claim());
    }
  }

  private final Request request;
  private final Listener listener;
  private final Set<String> seen = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Loaded> goals = new ArrayList<>();

  private final List<NotChecked> skipped = new ArrayList<>();

  /** By message, since a broken module fails in the same way for all that extend it. */
  private final Map<String, InputException> errors = new LinkedHashMap<>();

  InputLoader(List<Path> paths, Request request, boolean draft, Listener listener) {
    this.request = request;
    this.listener = listener;
    for (Path path : paths) {
      notingErrors(draft ? () -> readDraft(path) : () -> readPath(path));
    }
    listOnce();
  }

  /** Modules share theorems. A module that was read for its own sake answers for its own. */
  private void listOnce() {
    Set<Place> listed = new HashSet<>();
    for (int i = 0; i < goals.size(); i++) {
      Loaded goal = goals.get(i);
      List<NotChecked> fresh = new ArrayList<>();
      for (NotChecked each :
          Iterables.concat(goal.notChecked(), i + 1 == goals.size() ? skipped : List.of())) {
        Place place = Place.of(each);
        boolean answered = each.reason() == Reason.INHERITED && seen.contains(place.file());
        if (!answered && listed.add(place)) {
          fresh.add(each);
        }
      }
      goals.set(i, goal.with(goal.lemmas(), List.copyOf(fresh)));
    }
  }

  List<Loaded> goals() {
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
    for (Loaded goal : goals) {
      Claim claim = goal.matrix().claim();
      parts.add(List.of(claim.module(), claim.behaviour(), String.valueOf(claim.fixed())));
      parts.add(names(List.of(claim.init(), claim.next())));
      parts.add(names(claim.assumptions()));
      parts.add(names(claim.invariants()));
      parts.add(names(claim.implied()));
      parts.add(goal.matrix().properties().stream().map(PropertyRow::name).toList());
      parts.add(claim.properties().stream().map(Property::name).toList());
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

  private void readDraft(Path module) {
    try {
      if (Frontend.mayStateGoal(module, request, listener::reading)) {
        read(module);
      }
    } catch (InputException first) {
      Frontend.allErrors(first, module, request, listener::reading).forEach(this::note);
    }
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
    RootModule root = Frontend.open(module, request, listener::reading);
    listener.opened(root);
    Input input = root.input();
    Source source = input.sources().get(0);
    if (seen.add(canonical(source.path()))) {
      sources.addAll(input.sources());
      for (Claim claim : input.claims()) {
        Matrix matrix = Matrix.of(claim);
        long end = System.nanoTime();
        goals.add(new Loaded(root, matrix, Duration.ofNanos(end - start), List.of(), List.of()));
        start = end;
      }
      if (input.claims().isEmpty()) {
        Span top = new Span(source, 1, 1, 1, 1);
        skipped.add(new NotChecked("MODULE " + input.module(), top, Reason.NO_GOAL));
        skipped.addAll(input.notChecked());
      } else {
        List<Matrix> lemmas = input.lemmas().stream().map(Matrix::of).toList();
        int last = goals.size() - 1;
        goals.set(last, goals.get(last).with(lemmas, input.notChecked()));
      }
    }
    return input;
  }

  private static String canonical(String path) {
    return Path.of(path).toAbsolutePath().normalize().toString();
  }

  private void notingErrors(Runnable step) {
    try {
      step.run();
    } catch (InputException error) {
      note(error);
    }
  }

  private void note(InputException error) {
    errors.putIfAbsent(String.valueOf(error.getMessage()), error);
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
