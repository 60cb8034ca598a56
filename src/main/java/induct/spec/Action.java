package induct.spec;

import java.util.List;
import java.util.stream.Stream;

/**
 * One named disjunct of the next-state relation: {@code \E parameters : body}. The set of a
 * parameter may mention the parameters before it.
 *
 * @param name unique in its claim
 * @param label the action as written, such as {@code Enter(p)}
 */
public record Action(String name, String label, List<Expr.Bound> parameters, Expr body, Span span) {
  /** The action as a closed formula. */
  public Expr formula() {
    return Exprs.quantify(Expr.Binding.EXISTS, parameters, body);
  }

  /** What must hold of a step, with the parameters free: each is in its set, and the body. */
  public List<Expr> conditions() {
    return Stream.concat(Branches.bind(parameters).conditions().stream(), Stream.of(body)).toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Action action && name.equals(action.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
