package induct.infer.lemmas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The diagrams of many states, as one column of bits for each answer of each atom at each tuple of
 * positions. An undefined atom counts as having every answer, so no lemma can rest on its value.
 */
final class SampleTable {
  private static final long[] EMPTY = new long[0];

  private final List<Atom> atoms;
  private final Map<Atom, Integer> numbers = new HashMap<>();

  /** By atom, tuple of positions, answer, and word. */
  private final long[][][][] columns;

  private final Map<Domain, Integer> sizes = new HashMap<>();
  private final Set<Long> seen = new HashSet<>();

  SampleTable(List<Atom> atoms) {
    this.atoms = atoms;
    this.columns = new long[atoms.size()][][][];
    for (Atom atom : atoms) {
      columns[numbers.size()] = new long[Diagram.digit(1, atom.slots().size())][][];
      numbers.put(atom, numbers.size());
    }
  }

  int size() {
    return seen.size();
  }

  int number(Atom atom) {
    return Objects.requireNonNull(numbers.get(atom));
  }

  void add(Diagram diagram) {
    int row = seen.size();
    if (!seen.add(diagram.fingerprint())) {
      return;
    }
    diagram.members().forEach((domain, members) -> sizes.merge(domain, members.size(), Math::max));
    for (int atom = 0; atom < columns.length; atom++) {
      byte[] answers = diagram.answers(atom);
      for (int at = 0; at < answers.length; at++) {
        if (answers[at] == Diagram.ABSENT) {
          continue;
        } else if (columns[atom][at] == null) {
          columns[atom][at] = new long[atoms.get(atom).answers()][];
          Arrays.fill(columns[atom][at], EMPTY);
        }
        long[][] byAnswer = columns[atom][at];
        boolean any = answers[at] == Diagram.UNDEFINED;
        for (int answer = any ? 0 : answers[at];
            answer < (any ? byAnswer.length : answers[at] + 1);
            answer++) {
          if (byAnswer[answer].length <= row >> 6) {
            byAnswer[answer] = Arrays.copyOf(byAnswer[answer], (row >> 6) * 3 / 2 + 1);
          }
          byAnswer[answer][row >> 6] |= 1L << row;
        }
      }
    }
  }

  /** Whether some state has the cube, for some values of its names. */
  boolean has(Cube cube) {
    for (int[] tuple : tuples(cube.domains(), cube.distinct())) {
      long[][][] literals =
          cube.literals().stream().map(literal -> columns(literal, tuple)).toArray(long[][][]::new);
      for (int word = 0; word < words(); word++) {
        long bits = -1;
        for (int i = 0; i < literals.length && bits != 0; i++) {
          long allowed = 0;
          for (long[] column : literals[i]) {
            allowed |= word < column.length ? column[word] : 0;
          }
          bits &= allowed;
        }
        if (bits != 0) {
          return true;
        }
      }
    }
    return false;
  }

  int words() {
    return (size() + 63) >> 6;
  }

  private long[][] columns(Cube.Literal literal, int[] tuple) {
    return IntStream.range(0, literal.atom().answers())
        .filter(answer -> (literal.allowed() >> answer & 1) != 0)
        .mapToObj(
            answer -> column(number(literal.atom()), positions(literal.names(), tuple), answer))
        .toArray(long[][]::new);
  }

  /** It may be shorter than {@link #words}; the rest is zero. */
  long[] column(int atom, int positions, int answer) {
    long[][] byAnswer = columns[atom][positions];
    return byAnswer == null ? EMPTY : byAnswer[answer];
  }

  static int positions(List<Integer> names, int[] tuple) {
    int positions = 0;
    for (int slot = 0; slot < names.size(); slot++) {
      positions |= Diagram.digit(tuple[names.get(slot)], slot);
    }
    return positions;
  }

  /** Every way to give the names positions. */
  List<int[]> tuples(List<Domain> domains, boolean distinct) {
    List<int[]> tuples = List.of(new int[0]);
    for (int name = 0; name < domains.size(); name++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] tuple : tuples) {
        for (int position = 0; position < sizes.getOrDefault(domains.get(name), 0); position++) {
          boolean taken = false;
          for (int earlier = 0; earlier < name; earlier++) {
            taken |=
                distinct
                    && tuple[earlier] == position
                    && domains.get(earlier).equals(domains.get(name));
          }
          if (!taken) {
            int[] more = Arrays.copyOf(tuple, name + 1);
            more[name] = position;
            longer.add(more);
          }
        }
      }
      tuples = longer;
    }
    return tuples;
  }
}
