package induct.lsp;

import java.util.List;

/** A change to the checked module that may mend a problem. */
sealed interface Fix {
  /** States these formulas about the constants. */
  record Assume(List<String> formulas) implements Fix {
    String title() {
      return "Add ASSUME " + String.join(" and ASSUME ", formulas).replaceAll("\\s+", " ");
    }
  }

  /**
   * Searches first, and then adds what was found.
   *
   * @param verb {@code INFER_TYPES} or {@code INFER_LEMMAS}
   * @param goal an index into the module's goals
   */
  record Search(Verb verb, int goal) implements Fix {}
}
