package induct.tla;

import java.util.List;
import java.util.stream.Stream;

/**
 * A theorem about variables, from the root module or from one that it extends.
 *
 * @param hasProof whether any proof follows it, be it only OMITTED
 * @param steps what the outer steps of its proof say, when it is temporal
 */
record Theorem(
    String name, String module, Statement statement, boolean hasProof, List<Statement> steps) {
  Stream<Statement> statementAndSteps() {
    return Stream.concat(Stream.of(statement), steps.stream());
  }
}
