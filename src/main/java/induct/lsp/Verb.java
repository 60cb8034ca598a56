package induct.lsp;

import java.util.Optional;
import java.util.stream.Stream;

/** The server's commands. Each takes a module's URI, and a search also the index of a goal. */
enum Verb {
  OPEN_REPORT("induct.openReport", "Open the report"),
  CANCEL("induct.cancel", "Cancel"),
  CHECK("induct.check", "Check again"),
  INFER_TYPES("induct.inferTypes", "Add the inferred types"),
  INFER_LEMMAS("induct.inferLemmas", "Infer the missing lemmas and insert them");

  final String id;
  final String title;

  Verb(String id, String title) {
    this.id = id;
    this.title = title;
  }

  static Optional<Verb> withId(String id) {
    return Stream.of(values()).filter(verb -> verb.id.equals(id)).findFirst();
  }
}
