package induct.lsp;

import induct.api.Infer;
import induct.infer.Inference;
import induct.infer.lemmas.Progress;
import induct.refute.Trace;
import induct.report.model.InferenceText;
import induct.report.model.Wording;
import induct.spec.Claim;
import induct.spec.InputException;
import induct.spec.Property;
import induct.tla.Request;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextEdit;

/** One inference of types or lemmas for a goal, which ends in edits or in the reason for none. */
final class SearchTask {
  private static final long REPORT_NANOS = 200_000_000;
  private static final int MOST_STEPS = 12;

  /** What to tell the user, and what to insert into the module. */
  record Answer(MessageType type, String message, List<TextEdit> edits) {
    static Answer of(MessageType type, String message) {
      return new Answer(type, message, List.of());
    }
  }

  private final Reading reading;
  private final Fix.Search wanted;
  private final Infer infer;
  private volatile boolean cancelled;
  private volatile long lastReport = System.nanoTime() - REPORT_NANOS;

  SearchTask(Reading reading, Fix.Search wanted) {
    this.reading = reading;
    this.wanted = wanted;
    this.infer =
        Infer.of(reading.module())
            .request(request(reading, reading.goals().get(wanted.goal()).claim()))
            .typesOnly(wanted.verb() == Verb.INFER_TYPES);
    reading.flags().infer().accept(infer);
  }

  /** A search takes one goal, and of what {@code --all} adds to that, the properties. */
  private static Request request(Reading reading, Claim claim) {
    Request request = reading.flags().request();
    if (reading.goals().size() > 1 && request.init().or(request::next).isEmpty()) {
      request = request.withSpec(claim.behaviour());
    }
    if (request.all()) {
      Set<String> properties = new LinkedHashSet<>(request.properties());
      claim.properties().stream()
          .map(Property::name)
          .filter(name -> name.matches("[\\w!]+"))
          .forEach(properties::add);
      request = request.withAll(false).withProperties(List.copyOf(properties));
    }
    return request;
  }

  void cancel() {
    cancelled = true;
    infer.cancel();
  }

  /** Runs to the end on the calling thread, which needs a large stack. */
  Answer run(Editor editor) {
    String title = wanted.verb() == Verb.INFER_TYPES ? "Inferring types" : "Inferring lemmas";
    Answer none = Answer.of(MessageType.Info, "The search was cancelled.");
    try (Editor.Progress progress =
        editor.progress(title + " for " + reading.module().getFileName(), this::cancel)) {
      Inference inference = infer.progress(state -> report(state, progress)).run();
      return cancelled ? none : answer(inference);
    } catch (CancellationException beforeReading) {
      return none;
    } catch (InputException error) {
      return Answer.of(MessageType.Error, error.getMessage() + ". " + error.advice());
    }
  }

  private void report(Progress state, Editor.Progress progress) {
    if (System.nanoTime() - lastReport >= REPORT_NANOS) {
      lastReport = System.nanoTime();
      progress.report(
          state.samples() + " samples, " + state.lemmas() + " lemmas, " + state.open() + " open");
    }
  }

  private Answer answer(Inference inference) {
    if (inference.module().isEmpty()) {
      String behaviour = inference.trace().map(SearchTask::behaviour).orElse("");
      return Answer.of(
          MessageType.Warning,
          "Nothing was added: " + InferenceText.sentence(inference) + behaviour + ".");
    }
    Strengthening found = new Strengthening(reading, wanted.goal(), inference);
    if (found.names().isEmpty()) {
      return Answer.of(
          MessageType.Warning, "No type or lemma was found to add." + remarks(inference, found));
    }
    String names = String.join(", ", found.names());
    return found
        .joiningTheGoal()
        .map(
            edits ->
                new Answer(
                    MessageType.Info, "Added " + names + "." + remarks(inference, found), edits))
        .or(
            () ->
                found
                    .definingOnly()
                    .map(
                        edits ->
                            new Answer(
                                MessageType.Warning,
                                "Defined "
                                    + names
                                    + ", which you have yet to add to the invariant."
                                    + remarks(inference, found),
                                edits)))
        .orElseGet(
            () ->
                Answer.of(
                    MessageType.Warning,
                    "This was found, but does not fit into the module:\n"
                        + inference.definitions()));
  }

  private static String remarks(Inference inference, Strengthening found) {
    StringBuilder text = new StringBuilder();
    if (!found.assumptions().isEmpty()) {
      text.append(" The proof assumes ").append(String.join(", ", found.assumptions())).append('.');
    }
    if (!inference.hasGoal()) {
      inference
          .untyped()
          .forEach(
              (variable, why) ->
                  text.append(' ').append(variable).append(" has no type: ").append(why));
    }
    return text.toString();
  }

  private static String behaviour(Trace trace) {
    List<String> steps =
        trace.steps().stream().map(step -> Wording.step(step.action(), step.parameters())).toList();
    return (trace.constants().isEmpty() ? "" : ", with " + Wording.bindings(trace.constants()))
        + (steps.isEmpty()
            ? ", in its first state"
            : ", by the steps " + Wording.some(steps, MOST_STEPS));
  }
}
