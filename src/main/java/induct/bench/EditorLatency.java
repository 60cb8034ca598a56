package induct.bench;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * Times {@code induct lsp} from the pause after an edit to the last diagnostics for it. It plays
 * the editor, with a pause of no length, so the edits stay in its buffer.
 */
final class EditorLatency implements LanguageClient {
  private final BlockingQueue<Optional<PublishDiagnosticsParams>> published =
      new LinkedBlockingQueue<>();
  private final ProcessRunner runner;
  private final Path file;

  /** The state that the lens gives, and the time from the pause to the diagnostics. */
  record Answer(String state, double seconds) {}

  EditorLatency(ProcessRunner runner, Path file) {
    this.runner = runner;
    this.file = file.toAbsolutePath().normalize();
  }

  /**
   * @param texts the text as it is opened, and then after each edit
   * @param flags as for {@code induct check}, without a path
   */
  List<Answer> measure(List<String> texts, List<String> flags) throws IOException {
    Process process = runner.startServer();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              this, process.getInputStream(), process.getOutputStream(), threads, null);
      Future<Void> unused = launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      CompletableFuture<Boolean> unusedEnd =
          process.onExit().thenApply(ended -> published.add(Optional.empty()));
      answer(server.initialize(start(flags)), process);
      String uri = file.toUri().toString();
      TextDocumentService documents = server.getTextDocumentService();
      documents.didOpen(
          new DidOpenTextDocumentParams(new TextDocumentItem(uri, "tlaplus", 0, texts.get(0))));
      List<Answer> answers = new ArrayList<>();
      for (int version = 0; version < texts.size(); version++) {
        long start = System.nanoTime();
        if (version > 0) {
          documents.didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, version),
                  List.of(new TextDocumentContentChangeEvent(texts.get(version)))));
        }
        answers.add(await(documents, process, uri, start));
      }
      return answers.subList(1, answers.size());
    } finally {
      ProcessRunner.stop(process);
      process.onExit().join();
      threads.shutdown();
    }
  }

  private static InitializeParams start(List<String> flags) {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(Path.of("").toUri().toString(), "")));
    params.setInitializationOptions(Map.of("pause", 0, "flags", flags));
    return params;
  }

  /** A slow check also publishes while its lens still says that it is checking. */
  private Answer await(TextDocumentService documents, Process process, String uri, long start) {
    while (true) {
      PublishDiagnosticsParams next =
          Uninterruptibles.takeUninterruptibly(published).orElseThrow(this::ended);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (next.getUri().equals(uri)) {
        List<String> states =
            answer(documents.codeLens(new CodeLensParams(new TextDocumentIdentifier(uri))), process)
                .stream()
                .map(lens -> lens.getCommand().getTitle())
                .toList();
        if (states.isEmpty()) {
          throw ProcessRunner.failed(
              "the check",
              next.getDiagnostics().stream()
                  .map(Diagnostic::getMessage)
                  .findFirst()
                  .orElse(file + " states no goal"));
        } else if (!states.get(0).startsWith("checking")) {
          return new Answer(String.join(", ", states), seconds);
        }
      }
    }
  }

  private <T> T answer(CompletableFuture<T> request, Process process) {
    CompletableFuture.anyOf(request, process.onExit()).join();
    if (!request.isDone()) {
      throw ended();
    }
    return request.join();
  }

  private RuntimeException ended() {
    runner.stopIfAsked();
    return ProcessRunner.failed("the language server", "It ended before its answer.");
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(Optional.of(params));
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}
}
