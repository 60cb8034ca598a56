package induct.tla;

import induct.spec.InputException;
import induct.spec.Span;
import induct.tla.goal.ClaimReader;
import induct.tla.parse.Buffers;
import induct.tla.parse.Modules;
import induct.tla.parse.Repair;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds the errors behind the first. Each faulty part is taken out of a copy of its file, and the
 * module is read again. What only follows from such a repair is not reported.
 */
final class Recovery {
  private static final int MOST_READINGS = 25;

  private final Path file;
  private final Request request;
  private final Consumer<Path> onFile;
  private final Map<Path, String> texts;
  private final Map<String, InputException> errors = new LinkedHashMap<>();
  private final Set<String> stubs = new HashSet<>();

  /** The file in which a declaration is gone, after which only its syntax is checked. */
  private Optional<Path> maimed = Optional.empty();

  Recovery(Path file, Request request, Consumer<Path> onFile) {
    this.file = file;
    this.request = request;
    this.onFile = onFile;
    this.texts = new HashMap<>(request.unsaved());
  }

  List<InputException> errors(InputException first) {
    note(first);
    Optional<InputException> next = Optional.of(first);
    for (int reading = 0; reading < MOST_READINGS && next.isPresent(); reading++) {
      next = repair(next.get()) ? Frontend.alone(this::read) : Optional.empty();
      next.ifPresent(this::note);
    }
    return List.copyOf(errors.values());
  }

  private void note(InputException error) {
    Stream.concat(Stream.of(error), Stream.of(error.getSuppressed()))
        .filter(InputException.class::isInstance)
        .map(InputException.class::cast)
        .filter(each -> each.place().filter(this::isAboutStub).isEmpty())
        .forEach(each -> errors.putIfAbsent(String.valueOf(each.getMessage()), each));
  }

  private boolean isAboutStub(Span place) {
    String line = place.source().line(place.line()).strip();
    return stubs.contains(place.text().replaceFirst("(?s)\\(.*", ""))
        || stubs.stream().anyMatch(name -> line.startsWith(name) && line.contains("== TRUE "));
  }

  /** Whether some text has changed. */
  private boolean repair(InputException error) {
    Optional<Span> place = error.place().filter(span -> span.line() > 0);
    Optional<Path> faulty = place.flatMap(span -> new Buffers(texts).fileOf(span.source()));
    if (faulty.isEmpty()) {
      return false;
    }
    Optional<Repair> repair =
        isConfiguration(place.get())
            ? Optional.of(Repair.ofConfiguration(place.get()))
            : Repair.ofModule(error, place.get());
    if (repair.isEmpty()
        || repair.get().text().equals(texts.put(faulty.get(), repair.get().text()))) {
      return false;
    }
    stubs.addAll(repair.get().defined());
    maimed = repair.get().losesNames() ? faulty : maimed;
    return true;
  }

  private Optional<InputException> read() {
    Request repaired = request.withUnsaved(texts);
    Modules modules;
    try {
      if (maimed.isPresent()) {
        Repair.checkSyntax(new Buffers(texts).read(maimed.get()));
        return Optional.empty();
      }
      modules = Frontend.modules(file, repaired, onFile);
    } catch (InputException error) {
      return Optional.of(error);
    }
    try {
      Input unused = new ClaimReader(file, modules, repaired, onFile).read();
      return Optional.empty();
    } catch (InputException error) {
      // A goal may well be amiss once definitions are gone, but a configuration has its own faults.
      return Optional.of(error)
          .filter(each -> each.place().filter(Recovery::isConfiguration).isPresent());
    }
  }

  private static boolean isConfiguration(Span place) {
    return place.source().path().endsWith(".cfg");
  }
}
