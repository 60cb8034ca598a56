package induct.lsp;

import induct.report.model.Failure;
import induct.report.model.Text;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;

/**
 * One diagnostic, with what else the editor offers at its place.
 *
 * @param failures the counterexamples to show on hover
 */
record Problem(
    Place place,
    DiagnosticSeverity severity,
    String message,
    List<Related> related,
    List<Failure> failures,
    List<Fix> fixes) {
  /** Another place that has a part in the problem. */
  record Related(Place place, String message) {}

  Problem(Place place, DiagnosticSeverity severity, String message) {
    this(place, severity, message, List.of(), List.of(), List.of());
  }

  /** The same problem elsewhere, with a last line that tells why it is there. */
  Problem at(Place other, String remark) {
    List<Related> all = new ArrayList<>(related);
    if (!other.equals(place)) {
      all.add(new Related(place, message.lines().findFirst().orElse("")));
    }
    return new Problem(other, severity, message + "\n" + remark, all, failures, fixes);
  }

  Diagnostic diagnostic(Documents documents) {
    Diagnostic diagnostic =
        new Diagnostic(place.range(), Text.visibleLines(message), severity, "induct");
    diagnostic.setRelatedInformation(
        related.stream()
            .map(
                each ->
                    new DiagnosticRelatedInformation(
                        new Location(documents.uri(each.place().file()), each.place().range()),
                        Text.visibleLines(each.message())))
            .toList());
    return diagnostic;
  }
}
