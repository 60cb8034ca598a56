package induct.lsp;

import com.google.common.collect.Iterables;
import induct.host.Threads;
import induct.spec.InputException;
import induct.tla.parse.Buffers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageType;

/**
 * A module that is open in the editor, and the check of its latest text. What an earlier text gave
 * is never offered as a verdict: only its problems stay in sight, until new ones replace them.
 */
final class OpenModule {
  private final Path path;
  private final Workspace workspace;
  private Optional<Flags> flags = Optional.empty();
  private Inputs inputs;
  private CheckTask.State state = CheckTask.State.NONE;
  private List<Problem> shown = List.of();
  private boolean showsCurrent;

  /** Counts the changes to the input, so that what comes of an earlier input can be dropped. */
  private int generation;

  private Optional<Future<?>> timer = Optional.empty();
  private Optional<CheckTask> check = Optional.empty();
  private Optional<SearchTask> search = Optional.empty();

  /** Whether the pause is over, and the next check only waits for a cancelled one to return. */
  private boolean due;

  OpenModule(Path path, Workspace workspace) {
    this.path = path;
    this.workspace = workspace;
    this.inputs = new Inputs(workspace.documents.snapshot());
  }

  Path path() {
    return path;
  }

  CheckTask.State state() {
    return state;
  }

  List<Problem> shown() {
    return shown;
  }

  /** Whether the problems that are {@link #shown} are those of the latest text. */
  boolean showsCurrent() {
    return showsCurrent;
  }

  void noteEdit(Path file, Buffers buffers, Duration pause) {
    if (file.equals(path) || inputs.wereEdited(buffers)) {
      checkAfter(pause);
    }
  }

  /** For changes that no edit has announced. */
  void poll(Buffers buffers) {
    if (timer.isEmpty() && !due && inputs.haveChanged(buffers)) {
      checkAfter(Duration.ZERO);
    }
  }

  void noteSettings() {
    flags = Optional.empty();
    checkAfter(Duration.ZERO);
  }

  void checkAfter(Duration pause) {
    stop();
    showsCurrent = false;
    List<Place> goals = state.lenses().stream().map(Lens::place).distinct().toList();
    enter(new CheckTask.State(Optional.empty(), List.of(), Lens.checking(goals), List.of()));
    timer = Optional.of(workspace.loop.after(pause, this::start));
  }

  /** Cancels all work, and drops whatever comes of it. */
  void stop() {
    generation++;
    due = false;
    timer.ifPresent(pending -> pending.cancel(false));
    timer = Optional.empty();
    cancel();
  }

  /** Cancels the running work, which still tells what it knows. */
  void cancel() {
    check.ifPresent(CheckTask::cancel);
    cancelSearch();
  }

  void cancelSearch() {
    search.ifPresent(SearchTask::cancel);
  }

  private void start() {
    timer = Optional.empty();
    due = check.isPresent();
    if (due) {
      return;
    }
    Buffers buffers = workspace.documents.snapshot();
    inputs = new Inputs(buffers);
    try {
      flags = Optional.of(flags.orElseGet(() -> workspace.flagsFor(path)));
    } catch (InputException misuse) {
      show(CheckTask.State.ofProblems(Problems.ofErrors(List.of(misuse), path, buffers)));
      return;
    }
    CheckTask task = new CheckTask(path, flags.get().reading(buffers), inputs);
    check = Optional.of(task);
    int started = generation;
    Threads.start(
        "check of " + path.getFileName(),
        () -> {
          CheckTask.State last = run(task, started, buffers);
          workspace.loop.post(() -> finish(last, started));
        });
  }

  private CheckTask.State run(CheckTask task, int started, Buffers buffers) {
    try {
      return task.run(
          workspace.editor, known -> workspace.loop.post(() -> advance(known, started)));
    } catch (RuntimeException | Error failure) {
      task.cancel();
      String message = workspace.loop.crashed(failure) + "\nThere is no verdict.";
      return CheckTask.State.ofProblems(
          List.of(new Problem(Place.top(path, buffers), DiagnosticSeverity.Error, message)));
    }
  }

  /** No diagnostics would read as "all is well", so until the end only failures are published. */
  private void advance(CheckTask.State known, int started) {
    if (!isCurrent(started)) {
      return;
    } else if (known.problems().isEmpty()) {
      enter(known);
    } else {
      show(known);
    }
  }

  private void finish(CheckTask.State last, int started) {
    check = Optional.empty();
    if (due) {
      start();
    } else if (isCurrent(started)) {
      show(last);
    }
  }

  /** A file may have changed before the check had said that it reads it. */
  private boolean isCurrent(int started) {
    if (started == generation) {
      poll(workspace.documents.snapshot());
    }
    return started == generation;
  }

  private void show(CheckTask.State next) {
    Set<Path> files = new LinkedHashSet<>();
    Iterables.concat(shown, next.problems()).forEach(each -> files.add(each.place().file()));
    files.add(path);
    shown = next.problems();
    showsCurrent = true;
    files.forEach(workspace::publish);
    enter(next);
  }

  private void enter(CheckTask.State next) {
    boolean changed = !next.lenses().equals(state.lenses());
    state = next;
    if (changed) {
      workspace.editor.refreshLenses();
    }
  }

  /** Starts a search in place of any other, and has the editor insert what it finds. */
  CompletableFuture<Void> search(Fix.Search wanted) {
    Optional<Reading> reading =
        state.reading().filter(read -> wanted.goal() >= 0 && wanted.goal() < read.goals().size());
    if (reading.isEmpty()) {
      workspace.editor.tell(
          MessageType.Warning, "The module has changed. Wait for its check, and try again.");
      return CompletableFuture.completedFuture(null);
    }
    cancelSearch();
    SearchTask task = new SearchTask(reading.get(), wanted);
    search = Optional.of(task);
    int started = generation;
    return CompletableFuture.supplyAsync(
            () -> task.run(workspace.editor), work -> Threads.start("search", work))
        .exceptionally(
            failure -> SearchTask.Answer.of(MessageType.Error, workspace.loop.crashed(failure)))
        .thenAcceptAsync(
            answer -> {
              search = search.filter(other -> !other.equals(task));
              offer(answer, wanted, started);
            },
            workspace.loop::post);
  }

  private void offer(SearchTask.Answer answer, Fix.Search wanted, int started) {
    Editor editor = workspace.editor;
    if (!isCurrent(started)) {
      editor.tell(MessageType.Warning, "The search was given up, since its input has changed.");
      return;
    } else if (!answer.edits().isEmpty()) {
      editor.apply(wanted.verb().title, workspace.edit(path, answer.edits()));
    }
    editor.tell(answer.type(), answer.message());
  }
}
