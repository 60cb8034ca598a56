package induct.differential;

import induct.testing.Tlc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Puts many specs into one module, so that one TLC process explores them all. */
final class Batch {
  static final List<String> STANDARD = List.of("Integers", "Sequences", "FiniteSets", "TLC");
  static final List<String> VARIABLES = List.of("N", "K", "P", "x", "y", "z", Spec.RESULT);

  /** TLC has none of its own, so it evaluates the definitions that induct ships. */
  private static final List<String> COMMUNITY =
      List.of("Folds", "Functions", "FiniteSetsExt", "SequencesExt");

  private Batch() {}

  /** What to ask of one spec. A name that is no variable is one of the spec's definitions. */
  record Question(Spec spec, List<String> columns, List<String> actions) {}

  static List<Tlc.Graph> explore(List<Question> questions) {
    StringBuilder text =
        new StringBuilder(
            """
            ---- MODULE Batch ----
            EXTENDS %s, Bags, %s
            CONSTANTS A, B, None, Nil, Junk
            VARIABLES %s
            Flip(bit) == 1 - bit
            Five == 5
            Never == x = 0 /\\ FALSE
            """
                .formatted(
                    String.join(", ", STANDARD),
                    String.join(", ", COMMUNITY),
                    String.join(", ", VARIABLES)));
    List<Tlc.Query> queries = new ArrayList<>();
    for (Question question : questions) {
      int number = queries.size();
      Function<String, String> qualify =
          name -> VARIABLES.contains(name) ? name : name + "_" + number;
      text.append(question.spec().definitionsForTlc(number));
      queries.add(
          new Tlc.Query(
              qualify.apply("Start"),
              question.columns().stream().map(qualify).toList(),
              question.actions().stream().map(qualify).toList()));
    }
    Map<String, String> files = new HashMap<>();
    files.put("Batch.tla", text + "====\n");
    files.put(
        "Batch.cfg",
        "INIT Never NEXT Never CONSTANTS A = A B = B None = None Nil = Nil Junk = Junk");
    files.put("Cell.tla", Resources.text("Cell.tla"));
    for (String module : COMMUNITY) {
      files.put(module + ".tla", Resources.text("/induct/tla/modules/" + module + ".tla"));
    }
    return Tlc.explore(files, queries);
  }
}
