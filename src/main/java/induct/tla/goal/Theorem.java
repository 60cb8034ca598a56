package induct.tla.goal;

import induct.spec.Span;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A theorem from the root module or from one that it extends.
 *
 * @param hasProof whether any proof follows it, be it only OMITTED
 * @param steps what the outer steps of its proof say, when it is temporal; read on first use
 */
record Theorem(
    String name,
    Span span,
    String module,
    Statement statement,
    boolean hasProof,
    Supplier<List<Statement>> steps) {
  boolean mentionsVariables() {
    return !(statement instanceof Statement.Other other && other.level() == Levels.Level.CONSTANT);
  }

  Stream<Statement> statementAndSteps() {
    return Stream.concat(Stream.of(statement), steps.get().stream());
  }
}
