package induct.lsp;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import induct.report.model.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** What the editor says and asks about a document. */
final class DocumentService implements TextDocumentService {
  private final Server server;

  DocumentService(Server server) {
    this.server = server;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Documents.Document document =
        new Documents.Document(item.getUri(), item.getVersion(), item.getText());
    Documents.path(item.getUri())
        .ifPresent(file -> server.post(workspace -> workspace.open(file, document)));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Documents.path(params.getTextDocument().getUri())
        .ifPresent(
            file ->
                server.post(
                    workspace ->
                        workspace
                            .documents
                            .get(file)
                            .ifPresent(old -> workspace.change(file, changed(old, params)))));
  }

  private static Documents.Document changed(
      Documents.Document old, DidChangeTextDocumentParams params) {
    String text = old.text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      text =
          change.getRange() == null
              ? change.getText()
              : Edits.applied(text, List.of(new TextEdit(change.getRange(), change.getText())));
    }
    int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), old.version());
    return new Documents.Document(old.uri(), version, text);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    Documents.path(params.getTextDocument().getUri())
        .ifPresent(file -> server.post(workspace -> workspace.close(file)));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The buffer has been checked already.
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    String uri = params.getTextDocument().getUri();
    return server.ask(
        workspace -> {
          workspace.module(uri).ifPresent(module -> module.poll(workspace.documents.snapshot()));
          return lenses(workspace, uri)
              .map(
                  lens ->
                      new CodeLens(
                          lens.place().range(),
                          new Command(lens.title(), lens.verb().id, List.of(uri)),
                          null))
              .toList();
        });
  }

  /** Counterexamples, or else a goal's state, for editors that have no lenses. */
  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    String uri = params.getTextDocument().getUri();
    Predicate<Place> isUnderCursor =
        place ->
            Documents.path(uri)
                .filter(file -> place.contains(file, params.getPosition()))
                .isPresent();
    return server.<@Nullable Hover>ask(
        workspace -> {
          List<Problem> problems =
              workspace.modules().stream()
                  .flatMap(module -> module.state().problems().stream())
                  .filter(
                      problem ->
                          isUnderCursor.test(problem.place()) && !problem.failures().isEmpty())
                  .toList();
          if (!problems.isEmpty()) {
            List<Failure> failures =
                problems.stream().flatMap(each -> each.failures().stream()).toList();
            return new Hover(
                Hovers.of(failures, workspace.editor.showsMarkdown()),
                problems.get(0).place().range());
          }
          return lenses(workspace, uri)
              .filter(lens -> isUnderCursor.test(lens.place()))
              .findFirst()
              .map(
                  lens ->
                      new Hover(
                          new MarkupContent(MarkupKind.PLAINTEXT, lens.title()),
                          lens.place().range()))
              .orElse(null);
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    Optional<Place> selection =
        Documents.path(params.getTextDocument().getUri())
            .map(file -> new Place(file, params.getRange()));
    List<String> only = params.getContext().getOnly();
    return server.ask(
        workspace ->
            selection.stream()
                .flatMap(
                    place ->
                        workspace.modules().stream()
                            .flatMap(module -> actions(workspace, module, place).stream()))
                .filter(action -> only == null || only.isEmpty() || only.contains(action.getKind()))
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  private static List<CodeAction> actions(Workspace workspace, OpenModule module, Place selection) {
    CheckTask.State state = module.state();
    String uri = workspace.documents.uri(module.path());
    ListMultimap<Fix, Diagnostic> fixes = LinkedListMultimap.create();
    for (Problem problem : state.problems()) {
      if (problem.place().sharesALineWith(selection)) {
        problem.fixes().forEach(fix -> fixes.put(fix, problem.diagnostic(workspace.documents)));
      }
    }
    List<CodeAction> actions = new ArrayList<>();
    for (Fix fix : fixes.keySet()) {
      CodeAction action = new CodeAction();
      if (fix instanceof Fix.Assume assume) {
        Insertions insertions = new Insertions(state.reading().orElseThrow());
        action.setTitle(assume.title());
        action.setEdit(
            workspace.edit(module.path(), insertions.assuming(assume.formulas(), List.of())));
      } else if (fix instanceof Fix.Search search) {
        action = running(search.verb(), List.of(uri, search.goal()));
      }
      if (!module.path().equals(selection.file())) {
        action.setTitle(action.getTitle() + " (in " + module.path().getFileName() + ")");
      }
      action.setKind(CodeActionKind.QuickFix);
      action.setDiagnostics(fixes.get(fix));
      actions.add(action);
    }
    for (Lens lens : state.lenses()) {
      if (lens.place().sharesALineWith(selection)) {
        CodeAction click = running(lens.verb(), List.of(uri));
        click.setKind(CodeActionKind.Source);
        actions.add(click);
      }
    }
    return actions;
  }

  private static CodeAction running(Verb verb, List<Object> arguments) {
    CodeAction action = new CodeAction(verb.title);
    action.setCommand(new Command(verb.title, verb.id, arguments));
    return action;
  }

  private static Stream<Lens> lenses(Workspace workspace, String uri) {
    return workspace.module(uri).stream().flatMap(module -> module.state().lenses().stream());
  }
}
