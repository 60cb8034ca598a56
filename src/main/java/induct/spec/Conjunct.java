package induct.spec;

import java.util.ArrayList;
import java.util.List;

/**
 * One closed part of an invariant or of an implied predicate.
 *
 * @param name unique in its claim: a definition's name, or a position in one, as in {@code Inv!3}
 * @param group the innermost definition that holds it
 * @param span the part as written, without the quantifiers that it stood under
 */
public record Conjunct(String name, String group, Expr formula, Span span) {
  /**
   * The variables whose values it gives, as {@code x \in S} does; none unless it is such a type.
   */
  public List<Variable> bound() {
    List<Variable> variables = new ArrayList<>();
    for (Binding binding : Binding.in(formula)) {
      if (binding.target() instanceof Target.OfVariable target) {
        variables.add(target.variable());
      }
    }
    return variables;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Conjunct conjunct && name.equals(conjunct.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
