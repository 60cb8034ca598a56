package induct.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a temporal formula says of the initial states and of every step. Its parts of the form
 * {@code []P} are among the claim's invariants instead.
 *
 * @param steps each is {@code [A]_v} or {@code P => P'}, perhaps after {@code \A x \in S :} or
 *     {@code C =>}. So it holds of a step that changes nothing. Its name is its text.
 * @param hasInvariants whether it has such parts {@code []P}
 * @param liveness the place of the first of its parts that is fairness or liveness, and so is not
 *     checked
 */
public record Property(
    String name,
    Optional<Named> initial,
    List<Named> steps,
    boolean hasInvariants,
    Optional<Span> liveness) {
  /**
   * Whether it is a specification of its own, with an initial predicate and a next-state relation.
   */
  public boolean isRefinement() {
    return initial.isPresent() && steps.size() == 1;
  }

  public List<Named> parts() {
    return Stream.concat(initial.stream(), steps.stream()).toList();
  }
}
