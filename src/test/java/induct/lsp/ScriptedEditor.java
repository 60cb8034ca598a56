package induct.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import induct.cli.Main;
import induct.command.Pause;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor for tests, which talks to {@code induct lsp} in a process of its own. */
final class ScriptedEditor implements LanguageClient, AutoCloseable {
  final Process process;
  final LanguageServer server;
  final Map<String, PublishDiagnosticsParams> published = new ConcurrentHashMap<>();
  final List<String> messages = new CopyOnWriteArrayList<>();
  final List<String> shownPages = new CopyOnWriteArrayList<>();
  final List<ProgressParams> progress = new CopyOnWriteArrayList<>();
  private final Map<String, VersionedText> buffers = new ConcurrentHashMap<>();
  private final Queue<WorkspaceEdit> offered = new ConcurrentLinkedQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private int versions;

  private record VersionedText(int version, String text) {}

  ScriptedEditor(Path home, Map<String, String> environment) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command());
    builder.environment().put("INDUCT_CACHE", home.resolve("cache").toString());
    builder.environment().putAll(environment);
    process = builder.redirectError(home.resolve("log").toFile()).start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this, process.getInputStream(), process.getOutputStream(), threads, null);
    Future<Void> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new Gson()
            .fromJson(
                """
                {"workspace": {"workspaceEdit": {"documentChanges": true}},
                 "window": {"workDoneProgress": true, "showDocument": {"support": true}}}
                """,
                ClientCapabilities.class));
    params.setInitializationOptions(Map.of("pause", 0));
    server.initialize(params).join();
  }

  static List<String> command() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Dinduct.native=" + System.getProperty("induct.native"),
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName(),
        "lsp");
  }

  static String module(String name, String body) {
    return "---- MODULE " + name + " ----\n" + body.stripTrailing() + "\n====\n";
  }

  static String uri(Path file) {
    return file.toUri().toString();
  }

  void configure(Map<String, Object> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("pause", 0));
    all.putAll(settings);
    server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(Map.of("induct", all)));
  }

  /** Opens the file with this text, or changes its buffer to it. */
  void type(Path file, String text) {
    String uri = uri(file);
    if (buffers.put(uri, new VersionedText(++versions, text)) == null) {
      documents()
          .didOpen(
              new DidOpenTextDocumentParams(new TextDocumentItem(uri, "tlaplus", versions, text)));
    } else {
      documents()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, versions),
                  List.of(new TextDocumentContentChangeEvent(text))));
    }
  }

  /** Types the text, and waits for the end of its check. */
  @CanIgnoreReturnValue
  List<Diagnostic> check(Path file, String text) {
    type(file, text);
    return settled(file);
  }

  /** The diagnostics, once they are for the buffer's text and no lens says that work goes on. */
  List<Diagnostic> settled(Path file) {
    Integer version = buffers.get(uri(file)).version();
    await(
        () ->
            published.containsKey(uri(file))
                && version.equals(published.get(uri(file)).getVersion())
                && lenses(file).stream().noneMatch(title -> title.startsWith("checking")));
    return diagnostics(file);
  }

  List<Diagnostic> diagnostics(Path file) {
    return Optional.ofNullable(published.get(uri(file)))
        .map(PublishDiagnosticsParams::getDiagnostics)
        .orElse(List.of());
  }

  String text(Path file) {
    return buffers.get(uri(file)).text();
  }

  /** What the range holds of the text. */
  static String at(String text, Range range) {
    String marked =
        Edits.applied(
            text,
            List.of(
                Edits.insertion(range.getStart(), "\0"), Edits.insertion(range.getEnd(), "\0")));
    return marked.substring(marked.indexOf('\0') + 1, marked.lastIndexOf('\0'));
  }

  List<? extends CodeLens> codeLenses(Path file) {
    return documents().codeLens(new CodeLensParams(new TextDocumentIdentifier(uri(file)))).join();
  }

  List<String> lenses(Path file) {
    return codeLenses(file).stream().map(lens -> lens.getCommand().getTitle()).toList();
  }

  Optional<String> hover(Path file, Diagnostic over) {
    HoverParams params =
        new HoverParams(new TextDocumentIdentifier(uri(file)), over.getRange().getStart());
    return Optional.ofNullable(documents().hover(params).join())
        .map(hover -> hover.getContents().getRight().getValue());
  }

  List<CodeAction> actions(Path file, Diagnostic at) {
    CodeActionContext context =
        new CodeActionContext(List.of(at), List.of(CodeActionKind.QuickFix));
    return documents()
        .codeAction(
            new CodeActionParams(new TextDocumentIdentifier(uri(file)), at.getRange(), context))
        .join()
        .stream()
        .map(Either::getRight)
        .toList();
  }

  /** Chooses the action with such a title among those of the diagnostics, and applies its edits. */
  void choose(Path file, String title) {
    List<CodeAction> all =
        diagnostics(file).stream().flatMap(each -> actions(file, each).stream()).toList();
    assertThat(all).extracting(CodeAction::getTitle).anyMatch(each -> each.startsWith(title));
    CodeAction action =
        all.stream().filter(each -> each.getTitle().startsWith(title)).findFirst().orElseThrow();
    Optional.ofNullable(action.getEdit()).ifPresent(offered::add);
    Optional.ofNullable(action.getCommand()).ifPresent(command -> run(command).join());
    for (WorkspaceEdit edit = offered.poll(); edit != null; edit = offered.poll()) {
      TextDocumentEdit change = Iterables.getOnlyElement(edit.getDocumentChanges()).getLeft();
      VersionedText buffer = buffers.get(change.getTextDocument().getUri());
      assertThat(change.getTextDocument().getVersion()).isEqualTo(buffer.version());
      check(
          Path.of(URI.create(change.getTextDocument().getUri())),
          Edits.applied(buffer.text(), change.getEdits()));
    }
  }

  CompletableFuture<Object> run(Command command) {
    return server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()));
  }

  void close(Path file) {
    buffers.remove(uri(file));
    documents().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri(file))));
  }

  /** Closes every buffer, and forgets the settings and all that the server has said. */
  void reset() {
    List.copyOf(buffers.keySet()).forEach(uri -> close(Path.of(URI.create(uri))));
    configure(Map.of());
    messages.clear();
    progress.clear();
  }

  /** The test's own timeout ends a wait in vain. */
  void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(process.isAlive()).as("the server runs").isTrue();
      assertThat(Thread.currentThread().isInterrupted())
          .as("in vain, with %s", published)
          .isFalse();
      Pause.forMillis(2);
    }
  }

  private TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
    threads.shutdown();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.put(params.getUri(), params);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    offered.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
    shownPages.add(params.getUri());
    return CompletableFuture.completedFuture(new ShowDocumentResult(true));
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params);
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void telemetryEvent(Object event) {}
}
