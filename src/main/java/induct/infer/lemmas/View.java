package induct.infer.lemmas;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that is true of one state and a few bound values, set against a table. A sub-cube that no
 * sample has is a hitting set: for each sample, it must hold a literal that the sample lacks.
 */
final class View {
  /** So many samples are compared, to branch on the one that differs in the fewest literals. */
  private static final int CANDIDATE_ROWS = 12;

  private static final int MAX_FOUND = 40;

  private final List<Domain> domains;
  private final List<Cube.Literal> literals = new ArrayList<>();

  /** By literal and tuple. */
  private final long[][][] columns;

  private final Rows all;
  private long work;

  /** The samples that a cube still has: non-zero words, each of one tuple. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and this is the inner loop.
  private record Rows(int[] tuples, int[] words, long[] bits, int size) {}

  /**
   * @param positions of the bound values in the diagram
   */
  View(
      SampleTable table, List<Atom> atoms, Diagram diagram, List<Domain> domains, int[] positions) {
    this.domains = domains;
    List<int[]> tuples = table.tuples(domains, true);
    List<long[][]> found = new ArrayList<>();
    for (Atom atom : atoms) {
      int number = table.number(atom);
      List<List<Integer>> options =
          atom.slots().stream()
              .map(
                  slot ->
                      IntStream.range(0, domains.size())
                          .filter(name -> domains.get(name).equals(slot.domain()))
                          .boxed()
                          .toList())
              .toList();
      for (List<Integer> names : Lists.cartesianProduct(options)) {
        int answer = diagram.answers(number)[SampleTable.positions(names, positions)];
        if (answer >= 0) {
          literals.add(new Cube.Literal(atom, List.copyOf(names), 1L << answer));
          long[][] byTuple = new long[tuples.size()][];
          for (int tuple = 0; tuple < byTuple.length; tuple++) {
            byTuple[tuple] =
                table.column(number, SampleTable.positions(names, tuples.get(tuple)), answer);
          }
          found.add(byTuple);
        }
      }
    }
    this.columns = found.toArray(long[][][]::new);
    int size = tuples.size() * table.words();
    this.all = new Rows(new int[size], new int[size], new long[size], size);
    for (int i = 0; i < size; i++) {
      all.tuples[i] = i % tuples.size();
      all.words[i] = i / tuples.size();
      all.bits[i] = -1;
    }
  }

  /**
   * Whether no sample has the whole view. A name of more values than any sample has says nothing.
   */
  boolean isNew() {
    Rows rows = all;
    for (int literal = 0; literal < columns.length && rows.size > 0; literal++) {
      rows = filter(rows, literal);
    }
    return all.size > 0 && rows.size == 0;
  }

  /**
   * Shortest sub-cubes that no sample has, found exactly while the effort lasts and then greedily.
   * Requires that the view {@link #isNew}.
   */
  List<Cube> shortest(int maxLength, long effort) {
    List<int[]> found = new ArrayList<>();
    work = effort;
    for (int length = 1; length <= maxLength && found.isEmpty() && work > 0; length++) {
      search(all, new int[length], 0, new boolean[columns.length], found);
    }
    if (found.isEmpty() && work <= 0) {
      found.add(greedy());
    }
    return found.stream()
        .filter(chosen -> chosen.length <= maxLength)
        .map(
            chosen ->
                new Cube(
                        domains,
                        Arrays.stream(chosen).sorted().mapToObj(literals::get).toList(),
                        true)
                    .trimmed())
        .toList();
  }

  /** Literals that were tried at an outer level are left out, so that each set comes once. */
  private void search(Rows rows, int[] chosen, int count, boolean[] tried, List<int[]> found) {
    int[] branches = differences(rows, tried);
    for (int i = 0; i < branches.length && work > 0 && found.size() < MAX_FOUND; i++) {
      chosen[count] = branches[i];
      tried[branches[i]] = true;
      if (count + 1 < chosen.length) {
        Rows rest = filter(rows, branches[i]);
        if (rest.size > 0) {
          search(rest, chosen, count + 1, tried, found);
        }
      } else if (isEmpty(rows, branches[i])) {
        found.add(chosen.clone());
      }
    }
    for (int literal : branches) {
      tried[literal] = false;
    }
  }

  /** The untried literals that one sample lacks, for a sample that lacks few. */
  private int[] differences(Rows rows, boolean[] tried) {
    int[] best = new int[columns.length];
    int[] current = new int[columns.length];
    int fewest = columns.length + 1;
    for (int k = 0, step = Math.max(1, rows.size / CANDIDATE_ROWS);
        k < rows.size && fewest > 1;
        k += step) {
      // Following the literals for as long as some sample of the word has them finds a close one.
      long bits = rows.bits[k];
      int count = 0;
      for (int literal = 0; literal < columns.length && count < fewest; literal++) {
        long next = bits & word(literal, rows, k);
        if (next != 0) {
          bits = next;
        } else if (!tried[literal]) {
          current[count++] = literal;
        }
      }
      work -= columns.length;
      if (count < fewest) {
        fewest = count;
        System.arraycopy(current, 0, best, 0, count);
      }
    }
    return Arrays.copyOf(best, fewest);
  }

  private int[] greedy() {
    List<Integer> chosen = new ArrayList<>();
    for (Rows rows = all; rows.size > 0; rows = filter(rows, chosen.get(chosen.size() - 1))) {
      Rows left = rows;
      chosen.add(
          Arrays.stream(differences(rows, new boolean[columns.length]))
              .boxed()
              .min(
                  Comparator.comparingLong(
                      literal -> count(left, literal) * (2 + literals.get(literal).atom().cost())))
              .orElseThrow());
    }
    for (Integer literal : List.copyOf(chosen)) {
      Rows rows = all;
      for (int other : chosen) {
        rows = other == literal ? rows : filter(rows, other);
      }
      if (rows.size == 0) {
        chosen.remove(literal);
      }
    }
    return Ints.toArray(chosen);
  }

  private long word(int literal, Rows rows, int k) {
    long[] column = columns[literal][rows.tuples[k]];
    return rows.words[k] < column.length ? column[rows.words[k]] : 0;
  }

  private long count(Rows rows, int literal) {
    long count = 0;
    for (int k = 0; k < rows.size; k++) {
      count += Long.bitCount(rows.bits[k] & word(literal, rows, k));
    }
    return count;
  }

  private boolean isEmpty(Rows rows, int literal) {
    int k = 0;
    while (k < rows.size && (rows.bits[k] & word(literal, rows, k)) == 0) {
      k++;
    }
    work -= k + 1;
    return k == rows.size;
  }

  private Rows filter(Rows rows, int literal) {
    int[] tuples = new int[rows.size];
    int[] words = new int[rows.size];
    long[] bits = new long[rows.size];
    int size = 0;
    for (int k = 0; k < rows.size; k++) {
      bits[size] = rows.bits[k] & word(literal, rows, k);
      tuples[size] = rows.tuples[k];
      words[size] = rows.words[k];
      size += bits[size] == 0 ? 0 : 1;
    }
    work -= rows.size;
    return new Rows(tuples, words, bits, size);
  }
}
