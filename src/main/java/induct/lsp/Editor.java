package induct.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** The client, and what it can do. Any thread may call it. */
final class Editor {
  private final LanguageClient client;
  private final ClientCapabilities capabilities;
  private final Map<String, Runnable> cancellations = new ConcurrentHashMap<>();

  Editor(LanguageClient client, ClientCapabilities capabilities) {
    this.client = client;
    this.capabilities = capabilities;
  }

  void publish(String uri, List<Diagnostic> diagnostics, Optional<Integer> version) {
    client.publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics, version.orElse(null)));
  }

  void refreshLenses() {
    if (has(
        Optional.ofNullable(capabilities.getWorkspace())
            .map(it -> it.getCodeLens())
            .map(it -> it.getRefreshSupport()))) {
      CompletableFuture<Void> unused = client.refreshCodeLenses();
    }
  }

  void tell(MessageType type, String message) {
    client.showMessage(new MessageParams(type, Markdown.withoutLinks(message)));
  }

  boolean showsMarkdown() {
    return Optional.ofNullable(capabilities.getTextDocument())
        .map(it -> it.getHover())
        .map(it -> it.getContentFormat())
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(true);
  }

  /** Has the editor open the page, or else says where it is. */
  void open(Path page) {
    String uri = page.toUri().toString();
    ShowDocumentParams external = new ShowDocumentParams(uri);
    external.setExternal(true);
    CompletableFuture<Boolean> shown =
        has(
                Optional.ofNullable(capabilities.getWindow())
                    .map(it -> it.getShowDocument())
                    .map(it -> it.isSupport()))
            ? client.showDocument(external).thenApply(ShowDocumentResult::isSuccess)
            : CompletableFuture.completedFuture(false);
    unless(shown, MessageType.Info, "The report is at " + uri);
  }

  /** Where it can, the editor is told to refuse the edit for any other version of the document. */
  WorkspaceEdit edit(Documents.Document document, List<TextEdit> edits) {
    VersionedTextDocumentIdentifier version =
        new VersionedTextDocumentIdentifier(document.uri(), document.version());
    return has(
            Optional.ofNullable(capabilities.getWorkspace())
                .map(it -> it.getWorkspaceEdit())
                .map(it -> it.getDocumentChanges()))
        ? new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(version, edits))))
        : new WorkspaceEdit(Map.of(document.uri(), edits));
  }

  void apply(String label, WorkspaceEdit edit) {
    unless(
        client
            .applyEdit(new ApplyWorkspaceEditParams(edit, label))
            .thenApply(ApplyWorkspaceEditResponse::isApplied),
        MessageType.Warning,
        "The editor did not apply the edit \"" + label + "\".");
  }

  /** Shows that work goes on, with a way to cancel it, until the result is closed. */
  Progress progress(String title, Runnable cancel) {
    String token = UUID.randomUUID().toString();
    cancellations.put(token, cancel);
    CompletableFuture<Void> created =
        has(Optional.ofNullable(capabilities.getWindow()).map(it -> it.getWorkDoneProgress()))
            ? client.createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token)))
            : CompletableFuture.failedFuture(new UnsupportedOperationException());
    return new Progress(token, title, created);
  }

  void cancel(String token) {
    Optional.ofNullable(cancellations.get(token)).ifPresent(Runnable::run);
  }

  private void unless(CompletableFuture<Boolean> done, MessageType type, String message) {
    CompletableFuture<Void> unused =
        done.exceptionally(refused -> false)
            .thenAccept(
                success -> {
                  if (!success) {
                    tell(type, message);
                  }
                });
  }

  private static boolean has(Optional<Boolean> capability) {
    return capability.orElse(false);
  }

  /** Its notifications go out in order, once the editor has accepted the token. */
  final class Progress implements AutoCloseable {
    private final String token;
    private CompletableFuture<Void> sent;

    private Progress(String token, String title, CompletableFuture<Void> created) {
      this.token = token;
      this.sent = created;
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle(title);
      begin.setCancellable(true);
      send(begin);
    }

    void report(String message) {
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(message);
      report.setCancellable(true);
      send(report);
    }

    @Override
    public void close() {
      cancellations.remove(token);
      send(new WorkDoneProgressEnd());
    }

    private synchronized void send(WorkDoneProgressNotification notification) {
      ProgressParams params =
          new ProgressParams(Either.forLeft(token), Either.forLeft(notification));
      sent = sent.thenRun(() -> client.notifyProgress(params));
    }
  }
}
