package induct.lsp;

import induct.tla.parse.Buffers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The open documents and their checks. Only the event loop calls it. */
final class Workspace {
  /** How often files that are not open are looked at. */
  private static final Duration POLLING = Duration.ofSeconds(1);

  final EventLoop loop;
  final Editor editor;
  final Documents documents = new Documents();
  final Set<Path> folders = new HashSet<>();

  private final Flags.Parser parser;
  private final Map<Path, OpenModule> modules = new LinkedHashMap<>();
  private Settings settings = Settings.NONE;

  Workspace(EventLoop loop, Editor editor, Flags.Parser parser) {
    this.loop = loop;
    this.editor = editor;
    this.parser = parser;
    loop.every(POLLING, this::poll);
  }

  Collection<OpenModule> modules() {
    return modules.values();
  }

  Optional<OpenModule> module(String uri) {
    return Documents.path(uri).map(modules::get);
  }

  void open(Path file, Documents.Document document) {
    documents.put(file, document);
    poll();
    if (file.toString().endsWith(".tla")) {
      modules.computeIfAbsent(file, unused -> new OpenModule(file, this)).checkAfter(Duration.ZERO);
    } else if (modules().stream().anyMatch(module -> hasProblemIn(module, file))) {
      publish(file);
    }
  }

  void change(Path file, Documents.Document document) {
    documents.put(file, document);
    Buffers buffers = documents.snapshot();
    modules().forEach(module -> module.noteEdit(file, buffers, settings.pause()));
  }

  void close(Path file) {
    OpenModule closed = modules.remove(file);
    if (closed != null) {
      closed.stop();
      closed.shown().stream().map(each -> each.place().file()).distinct().forEach(this::publish);
    }
    documents.remove(file);
    poll();
  }

  void configure(Settings next) {
    if (!next.equals(settings)) {
      settings = next;
      modules().forEach(OpenModule::noteSettings);
    }
  }

  void poll() {
    Buffers buffers = documents.snapshot();
    modules().forEach(module -> module.poll(buffers));
  }

  void stop() {
    modules().forEach(OpenModule::stop);
    modules.clear();
  }

  /**
   * Relative paths start at the innermost workspace folder around the module, or else beside it.
   */
  Flags flagsFor(Path module) {
    Path folder =
        folders.stream()
            .filter(module::startsWith)
            .max(Comparator.comparingInt(Path::getNameCount))
            .orElse(module.resolveSibling(""));
    return parser.parse(settings.flagsFor(module), folder);
  }

  WorkspaceEdit edit(Path module, List<TextEdit> edits) {
    return editor.edit(documents.get(module).orElseThrow(), edits);
  }

  /** A file shows what the checks of all open modules have found in it. */
  void publish(Path file) {
    List<Diagnostic> diagnostics =
        modules().stream()
            .flatMap(module -> module.shown().stream())
            .filter(problem -> problem.place().file().equals(file))
            .map(problem -> problem.diagnostic(documents))
            .toList();
    boolean current =
        modules().stream()
            .filter(module -> module.path().equals(file) || hasProblemIn(module, file))
            .allMatch(OpenModule::showsCurrent);
    editor.publish(
        documents.uri(file),
        diagnostics,
        documents.get(file).filter(unused -> current).map(Documents.Document::version));
  }

  private static boolean hasProblemIn(OpenModule module, Path file) {
    return module.shown().stream().anyMatch(problem -> problem.place().file().equals(file));
  }
}
