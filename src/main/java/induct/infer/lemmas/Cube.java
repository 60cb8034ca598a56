package induct.infer.lemmas;

import com.google.common.collect.Lists;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Some facts about a state and bound values, which a lemma says never hold together.
 *
 * @param domains of the bound names
 * @param distinct whether names with one domain stand for different values
 */
record Cube(List<Domain> domains, List<Literal> literals, boolean distinct) {
  /**
   * An atom with a bound name, by its position, in each slot.
   *
   * @param allowed the mask of its answers
   */
  record Literal(Atom atom, List<Integer> names, long allowed) {
    Literal allowing(long others) {
      return new Literal(atom, names, others);
    }
  }

  Cube with(int index, Literal literal) {
    List<Literal> changed = new ArrayList<>(literals);
    changed.set(index, literal);
    return new Cube(domains, List.copyOf(changed), distinct);
  }

  /** The same cube without the names that no literal mentions. */
  Cube trimmed() {
    List<Integer> used =
        literals.stream().flatMap(literal -> literal.names().stream()).distinct().toList();
    return new Cube(
        used.stream().map(domains::get).toList(),
        literals.stream()
            .map(
                each ->
                    new Literal(
                        each.atom(),
                        each.names().stream().map(used::indexOf).toList(),
                        each.allowed()))
            .toList(),
        distinct);
  }

  /** The lemma, as an implication: what the cube denies are its conclusions. */
  Expr lemma() {
    List<Slot> names = new ArrayList<>();
    List<Expr> premises = new ArrayList<>();
    for (Domain domain : domains) {
      Slot name =
          Slot.of(
              domain,
              (int) names.stream().filter(earlier -> earlier.domain().equals(domain)).count());
      names.stream()
          .filter(earlier -> distinct && earlier.domain().equals(domain))
          .forEach(
              earlier ->
                  premises.add(
                      Exprs.not(Exprs.of(Op.EQUAL, Span.NONE, earlier.ref(), name.ref()))));
      names.add(name);
    }
    List<Literal> denied = literals.stream().filter(Cube::isDenial).toList();
    if (denied.isEmpty() || denied.size() == literals.size()) {
      denied =
          List.of(
              Collections.max(
                  Lists.reverse(literals),
                  Comparator.comparing(Cube::isDenial)
                      .thenComparing(each -> each.atom().kind() != Atom.Kind.VALUE)));
    }
    List<Expr> conclusions = new ArrayList<>();
    for (Literal literal : literals) {
      boolean concluded = denied.contains(literal);
      long allowed =
          concluded ? literal.atom().allAnswers() & ~literal.allowed() : literal.allowed();
      (concluded ? conclusions : premises)
          .add(
              literal
                  .atom()
                  .literal(
                      allowed,
                      literal.names().stream().map(index -> names.get(index).ref()).toList()));
    }
    Expr conclusion = Exprs.junction(Op.OR, conclusions);
    Expr body =
        premises.isEmpty()
            ? conclusion
            : Exprs.of(Op.IMPLIES, Span.NONE, Exprs.junction(Op.AND, premises), conclusion);
    return Exprs.quantify(
        Expr.Binding.FORALL,
        names.stream()
            .sorted(Comparator.comparing(name -> domains.indexOf(name.domain())))
            .map(Slot::bound)
            .toList(),
        body);
  }

  /** Whether it would be written with a negation. */
  private static boolean isDenial(Literal literal) {
    return switch (literal.atom().kind()) {
      case TRUTH -> literal.allowed() == 1L << Atom.FALSE;
      case VALUE -> literal.allowed() >> (literal.atom().answers() - 1) != 0;
      case ORDER -> literal.allowed() == (1L << Atom.LESS | 1L << Atom.GREATER);
    };
  }
}
