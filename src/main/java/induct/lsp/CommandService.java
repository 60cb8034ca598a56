package induct.lsp;

import com.google.gson.JsonPrimitive;
import induct.host.Threads;
import induct.report.Checked;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;

/** What the editor says about the workspace, and the commands that it runs. */
final class CommandService implements WorkspaceService {
  private final Server server;
  private final Reports reports;

  CommandService(Server server, Reports reports) {
    this.server = server;
    this.reports = reports;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    Settings.within(params.getSettings())
        .ifPresent(settings -> server.post(workspace -> workspace.configure(settings)));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    server.post(Workspace::poll);
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    server.post(
        workspace -> {
          Server.paths(params.getEvent().getRemoved()).forEach(workspace.folders::remove);
          workspace.folders.addAll(Server.paths(params.getEvent().getAdded()));
          workspace.modules().forEach(OpenModule::noteSettings);
        });
  }

  /** Answers when the work is done: with the URI of a report, and otherwise with null. */
  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    Verb verb =
        Verb.withId(params.getCommand())
            .orElseThrow(() -> invalid("there is no command " + params.getCommand()));
    String uri =
        argument(params, 0)
            .map(JsonPrimitive::getAsString)
            .orElseThrow(() -> invalid(verb.id + " takes the URI of a module"));
    int goal =
        argument(params, 1).filter(JsonPrimitive::isNumber).map(JsonPrimitive::getAsInt).orElse(0);
    CompletableFuture<Object> answer =
        server.start(
            workspace ->
                run(
                        verb,
                        goal,
                        workspace,
                        workspace
                            .module(uri)
                            .orElseThrow(() -> invalid(uri + " is not an open module")))
                    .<Object>thenApply(result -> result));
    CompletableFuture<Object> unused =
        answer.whenComplete(
            (result, failure) -> {
              if (answer.isCancelled()) {
                server.post(workspace -> workspace.module(uri).ifPresent(OpenModule::cancelSearch));
              }
            });
    return answer;
  }

  private CompletableFuture<?> run(Verb verb, int goal, Workspace workspace, OpenModule module) {
    return switch (verb) {
      case OPEN_REPORT -> openReport(workspace, module);
      case INFER_TYPES, INFER_LEMMAS -> module.search(new Fix.Search(verb, goal));
      case CANCEL -> CompletableFuture.runAsync(module::cancel, Runnable::run);
      case CHECK -> CompletableFuture.runAsync(module::noteSettings, Runnable::run);
    };
  }

  private CompletableFuture<?> openReport(Workspace workspace, OpenModule module) {
    module.poll(workspace.documents.snapshot());
    List<Checked> claims = module.state().claims();
    if (claims.isEmpty()) {
      workspace.editor.tell(MessageType.Info, "There is no report until a check has ended.");
      return CompletableFuture.completedFuture(null);
    }
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            Path page = reports.write(module.path(), claims);
            workspace.editor.open(page);
            return page.toUri().toString();
          } catch (IOException e) {
            throw error(
                ResponseErrorCode.RequestFailed, "cannot write the report to " + e.getMessage());
          } catch (RuntimeException failure) {
            throw error(ResponseErrorCode.InternalError, workspace.loop.crashed(failure));
          }
        },
        work -> Threads.start("report", work));
  }

  private static Optional<JsonPrimitive> argument(ExecuteCommandParams params, int index) {
    return Objects.requireNonNullElse(params.getArguments(), List.of()).stream()
        .skip(index)
        .limit(1)
        .filter(JsonPrimitive.class::isInstance)
        .map(JsonPrimitive.class::cast)
        .findFirst();
  }

  private static ResponseErrorException invalid(String message) {
    return error(ResponseErrorCode.InvalidParams, message);
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
