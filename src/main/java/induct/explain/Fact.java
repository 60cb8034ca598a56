package induct.explain;

import induct.eval.Value;
import induct.spec.Variable;
import java.util.List;
import java.util.Optional;

/**
 * Something that is true of a state, such as {@code pc[2] = "cs"}.
 *
 * @param places the parts of the state that it is about
 */
record Fact(Phrase phrase, List<Fact.Place> places) {

  /** A variable, or its entry at a key. */
  record Place(Variable variable, Optional<Value> key) {}
}
