package induct.infer.lemmas;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import induct.eval.Value;
import induct.host.Cancellation;
import induct.spec.Expr;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds, in the state of a counterexample to induction, a few facts that no sample has. */
final class CubeFinder {
  private static final int MAX_VIEWS = 150;
  private static final int MAX_NEW_VIEWS = 6;
  private static final int MAX_WIDENED = 10;
  private static final int LONG = 5;
  private static final int FEW_NAMES = 2;
  private static final long EFFORT = 4_000_000;

  private final SampleTable table;
  private final List<Atom> atoms;
  private final int maxNames;
  private final int maxLength;
  private final Map<Atom, Set<Variable>> reads = new HashMap<>();

  /** A value to which a name may be bound. */
  private record Element(Domain domain, int position, boolean involved) {}

  CubeFinder(SampleTable table, List<Atom> atoms, int maxNames, int maxLength) {
    this.table = table;
    this.atoms = atoms;
    this.maxNames = maxNames;
    this.maxLength = maxLength;
    Usage.Finder usages = new Usage.Finder();
    atoms.forEach(
        atom ->
            reads.put(
                atom,
                usages.of(new Expr.Builtin(Op.TUPLE, atom.operands(), Span.NONE)).variables()));
  }

  /**
   * Tries the atoms about what matters first, and prefers few literals and names.
   *
   * @param involved the values that the step or the violation mention
   * @param relevant the variables that they read
   */
  Optional<Cube> find(
      Diagram diagram,
      Collection<Value> involved,
      Set<Variable> relevant,
      Predicate<Cube> allowed,
      Cancellation limit) {
    Predicate<Atom> isClose = atom -> relevant.containsAll(reads.getOrDefault(atom, Set.of()));
    Predicate<Atom> isPlain = atom -> atom.cost() <= Atom.PLAIN;
    List<List<Atom>> pools =
        Stream.of(isClose.and(isPlain), isPlain, isClose, any -> true)
            .map(wanted -> atoms.stream().filter(wanted).toList())
            .distinct()
            .toList();
    for (int names : List.of(FEW_NAMES, maxNames)) {
      for (List<Atom> pool : pools) {
        Optional<Cube> cube = find(pool, names, diagram, involved, relevant, allowed, limit);
        if (cube.isPresent()) {
          return cube;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Cube> find(
      List<Atom> among,
      int mostNames,
      Diagram diagram,
      Collection<Value> involved,
      Set<Variable> relevant,
      Predicate<Cube> allowed,
      Cancellation limit) {
    Set<Element> elements = new LinkedHashSet<>();
    diagram
        .members()
        .forEach(
            (domain, members) ->
                IntStream.range(0, members.size())
                    .forEach(
                        i ->
                            elements.add(
                                new Element(domain, i, involved.contains(members.get(i))))));
    List<Cube> found = new ArrayList<>();
    int length = maxLength;
    for (int names = 0; names <= Math.min(mostNames, elements.size()) && length > 0; names++) {
      int tried = 0;
      for (List<Element> chosen : choices(elements, names)) {
        if (tried == MAX_NEW_VIEWS || limit.isCancelled()) {
          break;
        }
        View view =
            new View(
                table,
                among,
                diagram,
                Lists.transform(chosen, Element::domain),
                chosen.stream().mapToInt(Element::position).toArray());
        if (view.isNew()) {
          tried++;
          List<Cube> cubes =
              view.shortest(length, EFFORT).stream()
                  .filter(cube -> allowed.test(widen(cube)))
                  .toList();
          found.addAll(cubes);
          length =
              cubes.stream().mapToInt(cube -> cube.literals().size()).reduce(length, Math::min);
        }
      }
      // One more name is worth it only for a shorter cube. Views of three are sparsely sampled.
      length =
          found.isEmpty()
              ? length
              : names >= 2 ? (length <= LONG ? 0 : length - 3) : length <= 2 ? length - 1 : length;
    }

    ToIntFunction<Cube> cost =
        cube ->
            2 * cube.domains().size()
                + cube.literals().stream()
                    .mapToInt(
                        each ->
                            6
                                + each.atom().cost()
                                + (relevant.containsAll(reads.getOrDefault(each.atom(), Set.of()))
                                    ? 0
                                    : 2))
                    .sum();
    return found.stream()
        .distinct()
        .sorted(Comparator.comparingInt(cost))
        .limit(MAX_WIDENED)
        .map(this::widen)
        .min(
            Comparator.comparingInt(cost)
                .thenComparing(Cube::distinct)
                .thenComparingInt(
                    cube ->
                        -cube.literals().stream()
                            .mapToInt(each -> Long.bitCount(each.allowed()))
                            .sum()));
  }

  /** Sets of so many elements, those with the most involved ones first. */
  private static List<List<Element>> choices(Set<Element> elements, int count) {
    return Sets.combinations(elements, count).stream()
        .map(List::copyOf)
        .sorted(
            Comparator.comparingLong(
                chosen -> chosen.stream().filter(each -> !each.involved()).count()))
        .limit(MAX_VIEWS)
        .toList();
  }

  /**
   * Allows each further answer, and equal values for the names, where no sample has that either. An
   * answer that the atom never gives is left to a lemma of its own.
   */
  private Cube widen(Cube narrow) {
    return widen(narrow, table);
  }

  static Cube widen(Cube narrow, SampleTable table) {
    Cube cube = narrow;
    Cube anyValues = new Cube(cube.domains(), cube.literals(), false);
    boolean shared = Set.copyOf(cube.domains()).size() < cube.domains().size();
    cube = !shared || !table.has(anyValues) ? anyValues : cube;
    for (int i = 0; i < cube.literals().size(); i++) {
      Atom atom = cube.literals().get(i).atom();
      // Beyond the values that a term is compared with, its type says what it can be.
      int answers =
          atom.kind() == Atom.Kind.TRUTH
              ? 0
              : atom.kind() == Atom.Kind.VALUE ? atom.answers() - 1 : atom.answers();
      for (int answer = 0; answer < answers; answer++) {
        Cube.Literal literal = cube.literals().get(i);
        long wider = literal.allowed() | 1L << answer;
        if (wider != literal.allowed()
            && wider != atom.allAnswers()
            && (cube.literals().size() == 1
                || table.has(
                    new Cube(
                        cube.domains(), List.of(literal.allowing(1L << answer)), cube.distinct())))
            && !table.has(cube.with(i, literal.allowing(1L << answer)))) {
          cube = cube.with(i, literal.allowing(wider));
        }
      }
    }
    return cube;
  }
}
