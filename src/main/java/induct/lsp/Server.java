package induct.lsp;

import com.google.common.util.concurrent.Futures;
import induct.host.Build;
import induct.host.Cancellation;
import induct.host.Threads;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server, from the editor's first message to its last. */
public final class Server implements LanguageServer {
  private final Flags.Parser parser;
  private final EventLoop loop;
  private final Reports reports = new Reports();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile Optional<Workspace> workspace = Optional.empty();
  private volatile boolean shutDown;

  private Server(Flags.Parser parser, Function<Throwable, String> crashLog) {
    this.parser = parser;
    this.loop = new EventLoop(crashLog);
  }

  /**
   * Serves until the editor says to exit, closes the input, or the interruption comes.
   *
   * @param crashLog logs a fault of the verifier, and describes it in a line
   * @return false if the editor said to exit without shutting the server down first
   */
  public static boolean serve(
      InputStream in,
      OutputStream out,
      Flags.Parser parser,
      Function<Throwable, String> crashLog,
      Cancellation interruption) {
    Server server = new Server(parser, crashLog);
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    Threads.start(
        "input",
        () -> {
          try {
            Futures.getUnchecked(listening);
          } finally {
            server.ended.complete(true);
          }
        });
    interruption.onCancel(() -> server.ended.complete(true));
    boolean orderly = server.ended.join();
    server.post(Workspace::stop);
    server.reports.delete();
    return orderly;
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors name only a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Editor editor =
        new Editor(
            client.join(),
            Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
    Object options = params.getInitializationOptions();
    workspace = Optional.of(new Workspace(loop, editor, parser));
    post(
        fresh -> {
          Optional.ofNullable(params.getRootUri())
              .flatMap(Documents::path)
              .ifPresent(fresh.folders::add);
          fresh.folders.addAll(
              paths(Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of())));
          fresh.configure(Settings.within(options).orElseGet(() -> Settings.of(options)));
        });
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("induct", Build.version())));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    capabilities.setHoverProvider(true);
    capabilities.setCodeLensProvider(new CodeLensOptions(false));
    capabilities.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.Source)));
    capabilities.setExecuteCommandProvider(
        new ExecuteCommandOptions(Stream.of(Verb.values()).map(verb -> verb.id).toList()));
    return capabilities;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    post(Workspace::stop);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    post(open -> open.editor.cancel(String.valueOf(params.getToken().get())));
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server has no trace of its own.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentService(this);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new CommandService(this, reports);
  }

  /** Has the event loop handle a notification. One before {@code initialize} is dropped. */
  void post(Consumer<Workspace> event) {
    workspace.ifPresent(open -> loop.post(() -> event.accept(open)));
  }

  /** Has the event loop answer a request, after all the notifications before it. */
  <T extends @Nullable Object> CompletableFuture<T> ask(Function<Workspace, T> question) {
    Workspace open = current();
    return loop.ask(() -> question.apply(open));
  }

  /** The same for a request whose answer takes longer. */
  <T> CompletableFuture<T> start(Function<Workspace, CompletableFuture<T>> work) {
    Workspace open = current();
    return loop.start(() -> work.apply(open));
  }

  private Workspace current() {
    return workspace.orElseThrow(
        () ->
            CommandService.error(ResponseErrorCode.ServerNotInitialized, "send initialize first"));
  }

  static List<Path> paths(List<WorkspaceFolder> folders) {
    return folders.stream().flatMap(folder -> Documents.path(folder.getUri()).stream()).toList();
  }
}
