package induct.lsp;

import com.google.common.collect.Iterables;
import induct.spec.Span;
import induct.tla.parse.Outline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Edits that add to a module, and leave all that it has as it is. */
record Insertions(Reading reading) {
  private static final Pattern BULLET = Pattern.compile("/\\\\|∧");

  /** An ASSUME for each formula, and the standard modules that they need. */
  List<TextEdit> assuming(List<String> formulas, List<String> alsoExtended) {
    Outline outline = reading.outline();
    Set<String> modules = new LinkedHashSet<>(alsoExtended);
    formulas.forEach(formula -> modules.addAll(outline.modulesLackingFor(formula)));
    List<TextEdit> edits = new ArrayList<>();
    if (!modules.isEmpty()) {
      String names = String.join(", ", modules);
      edits.add(
          outline
              .lastExtended()
              .map(last -> insertion(Edits.range(last).getEnd(), ", " + names))
              .orElseGet(() -> after(outline.units().get(0), "EXTENDS " + names)));
    }
    for (String formula : formulas) {
      String statement = "ASSUME " + formula.replace("\n", "\n       ");
      edits.add(before(outline.lineToAssume(formula), statement));
    }
    return edits;
  }

  TextEdit atEnd(String units) {
    List<Outline.Unit> own = reading.outline().units();
    return after(own.get(own.size() - 1), "\n" + units);
  }

  /**
   * Puts definitions before the module's own definition of this name, and their names at the head
   * of its body. Empty if it has none.
   */
  Optional<List<TextEdit>> conjoining(String name, String definitions, List<String> names) {
    List<Outline.Unit> units = reading.outline().units();
    int at =
        Iterables.indexOf(units, unit -> unit.names().contains(name) && unit.body().isPresent());
    if (at < 1) {
      return Optional.empty();
    }
    Span body = units.get(at).body().orElseThrow();
    int line = units.get(at - 1).nextLine();
    String gap = body.source().line(line).isBlank() ? "" : "\n";
    List<TextEdit> edits = new ArrayList<>(List.of(before(line, "\n" + definitions + gap)));
    Range range = Edits.range(body);
    // The body stays in its columns, since they group its bullets.
    String margin =
        body.source()
            .line(body.line())
            .substring(0, range.getStart().getCharacter())
            .replaceAll("[^\t]", " ");
    Matcher bullet = BULLET.matcher(body.text());
    if (bullet.lookingAt()) {
      String items =
          names.stream()
              .map(each -> bullet.group() + " " + each + "\n" + margin)
              .collect(Collectors.joining());
      edits.add(insertion(range.getStart(), items));
    } else {
      String opening = String.join(" /\\ ", names) + " /\\ (";
      edits.add(
          insertion(
              range.getStart(), body.line() == body.endLine() ? opening : opening + "\n" + margin));
      edits.add(insertion(range.getEnd(), ")"));
    }
    return Optional.of(edits);
  }

  private TextEdit after(Outline.Unit unit, String lines) {
    return before(unit.nextLine(), lines);
  }

  private TextEdit before(int line, String lines) {
    return insertion(new Position(line - 1, 0), lines + "\n");
  }

  private TextEdit insertion(Position at, String text) {
    return Edits.insertion(at, text.replace("\n", Edits.lineEnd(reading.text())));
  }
}
