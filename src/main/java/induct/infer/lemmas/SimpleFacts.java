package induct.infer.lemmas;

import com.google.common.collect.Lists;
import induct.spec.Expr;
import induct.spec.Exprs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The clauses of one or two plain literals, about at most one bound value, that all samples
 * satisfy.
 */
final class SimpleFacts {
  private static final int MAX_FACTS = 24;

  private SimpleFacts() {}

  /**
   * As the cubes that they deny, the shortest first.
   *
   * @param wanted picks among those of two literals
   */
  static List<Cube> of(SampleTable table, List<Atom> atoms, Predicate<Cube> wanted) {
    if (table.size() == 0) {
      return List.of();
    }
    List<Cube> possible = new ArrayList<>();
    Set<Cube> found = new LinkedHashSet<>();
    for (Atom atom : atoms) {
      if (atom.cost() < Atom.FAR_FETCHED
          && atom.slots().size() <= 1
          && !(Exprs.unfolded(atom.operands().get(0)) instanceof Expr.Binder)) {
        for (int answer = 0; answer < atom.answers(); answer++) {
          Cube single =
              new Cube(
                  Lists.transform(atom.slots(), Slot::domain),
                  List.of(
                      new Cube.Literal(
                          atom, Collections.nCopies(atom.slots().size(), 0), 1L << answer)),
                  false);
          if (table.has(single)) {
            if (atom.cost() <= Atom.PLAIN) {
              possible.add(single);
            }
          } else if (atom.kind() != Atom.Kind.VALUE || answer < atom.answers() - 1) {
            found.add(CubeFinder.widen(single, table));
          }
        }
      }
    }
    for (int i = 0; i < possible.size(); i++) {
      for (Cube other : possible.subList(i + 1, possible.size())) {
        both(possible.get(i), other)
            .filter(pair -> !table.has(pair))
            .ifPresent(pair -> found.add(CubeFinder.widen(pair, table)));
      }
    }
    return found.stream()
        .filter(cube -> cube.literals().size() == 1 || wanted.test(cube))
        .limit(MAX_FACTS)
        .toList();
  }

  private static Optional<Cube> both(Cube first, Cube second) {
    List<Domain> domains =
        Stream.concat(first.domains().stream(), second.domains().stream()).distinct().toList();
    List<Cube.Literal> literals = List.of(first.literals().get(0), second.literals().get(0));
    return Optional.of(new Cube(domains, literals, false))
        .filter(
            pair -> domains.size() <= 1 && !literals.get(0).atom().equals(literals.get(1).atom()));
  }
}
