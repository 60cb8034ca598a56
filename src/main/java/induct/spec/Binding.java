package induct.spec;

import java.util.ArrayList;
import java.util.List;

/** A condition that says what values a target may have: {@code x = e}, {@code x \in S} and such. */
public record Binding(Target target, Form form, Expr source) {
  /** How the target relates to the source, from the form that says the most. */
  public enum Form {
    EQUAL,
    MEMBER,
    SUBSET,
    DOMAIN
  }

  /** The ways to read the condition as a binding. */
  public static List<Binding> in(Expr condition) {
    List<Binding> bindings = new ArrayList<>();
    if (condition instanceof Expr.Builtin builtin && builtin.arguments().size() == 2) {
      Expr left = builtin.argument(0);
      Expr right = builtin.argument(1);
      switch (builtin.op()) {
        case EQUAL -> {
          addEquation(left, right, bindings);
          addEquation(right, left, bindings);
        }
        case IN -> add(left, Form.MEMBER, right, bindings);
        case SUBSET_OR_EQUAL -> add(left, Form.SUBSET, right, bindings);
        default -> {}
      }
    }
    return bindings;
  }

  private static void addEquation(Expr side, Expr other, List<Binding> into) {
    add(side, Form.EQUAL, other, into);
    Exprs.operands(side, Op.DOMAIN).forEach(function -> add(function, Form.DOMAIN, other, into));
  }

  private static void add(Expr subject, Form form, Expr source, List<Binding> into) {
    Target.of(subject).ifPresent(target -> into.add(new Binding(target, form, source)));
  }
}
