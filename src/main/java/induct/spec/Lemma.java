package induct.spec;

import java.util.List;

/**
 * A theorem about one state or one step, {@code H => P} or {@code I /\ H /\ [Next]_v => I'}. In its
 * {@link Claim} the invariants are mere premises: nothing says that they hold at first.
 *
 * @param preserved the I, with which the claim's invariants begin; empty for an implication
 */
public record Lemma(String name, Span span, List<Named> preserved) {
  public NotChecked notChecked(NotChecked.Reason reason) {
    return new NotChecked(name, span, reason);
  }
}
