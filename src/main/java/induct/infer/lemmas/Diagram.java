package induct.infer.lemmas;

import com.google.common.collect.Lists;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The answer of every atom in one state, for every way to fill its slots. Bound values are known by
 * their positions among the {@link #members} of their domain, so states of all instances compare.
 */
final class Diagram {
  /** The most values of one domain that are tried; a position is a digit in this base. */
  static final int BASE = 8;

  static final byte UNDEFINED = -1;
  static final byte ABSENT = -2;

  private static final int MAX_NUMBERS = 5;

  private final Map<Domain, List<Value>> members;
  private final byte[][] answers;

  private Diagram(Map<Domain, List<Value>> members, byte[][] answers) {
    this.members = members;
    this.answers = answers;
  }

  /** What a position in this slot adds to the number of a tuple of positions. */
  static int digit(int position, int slot) {
    return position << (3 * slot);
  }

  Map<Domain, List<Value>> members() {
    return members;
  }

  /** By the number of the atom, then by the positions in its slots, the first the lowest digit. */
  byte[] answers(int atom) {
    return answers[atom];
  }

  /** Equal for states that no atom tells apart. */
  long fingerprint() {
    long hash = 0;
    for (byte[] each : answers) {
      hash = (hash + Arrays.hashCode(each)) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  /** Draws diagrams over a fixed list of atoms. It belongs to one thread. */
  static final class Drawer {
    private static final int MAX_REMEMBERED = 200_000;
    private static final int[][] PAIRS = {{0, 1}, {0, 2}, {1, 2}};

    private final List<Atom> atoms;

    private final List<Code[]> codes = new ArrayList<>();
    private final List<int[]> inputs = new ArrayList<>();
    private final Map<Domain, Code> domains = new LinkedHashMap<>();

    /** Numbers for values, so that what an atom reads can be looked up quickly. */
    private final Map<Object, Integer> numbers = new HashMap<>();

    private final Map<Long, byte[]> remembered = new HashMap<>();

    Drawer(List<Atom> atoms, List<Variable> variables) {
      this.atoms = atoms;

      ExprCompiler compiler = new ExprCompiler(variables);
      atoms.forEach(
          atom ->
              atom.slots()
                  .forEach(
                      slot ->
                          domains.computeIfAbsent(
                              slot.domain(), key -> compiler.compile(key.set(), List.of()))));
      List<Domain> order = List.copyOf(domains.keySet());
      Usage.Finder usages = new Usage.Finder();
      for (Atom atom : atoms) {
        codes.add(
            atom.operands().stream()
                .map(each -> compiler.compile(each, Lists.transform(atom.slots(), Slot::local)))
                .toArray(Code[]::new));
        inputs.add(
            IntStream.concat(
                    atom.operands().stream()
                        .flatMap(each -> usages.of(each).variables().stream())
                        .mapToInt(variables::indexOf),
                    atom.slots().stream()
                        .mapToInt(slot -> variables.size() + order.indexOf(slot.domain())))
                .toArray());
      }
    }

    /**
     * @param first values to put first in their domains, so that they are among those tried
     */
    Diagram draw(Frame frame, Collection<Value> first) {
      if (remembered.size() > MAX_REMEMBERED) {
        remembered.clear();
        numbers.clear();
      }
      frame.instance.work += 3L * atoms.size();

      Map<Domain, List<Value>> members = new LinkedHashMap<>();
      domains.forEach((domain, set) -> members.put(domain, members(domain, set, frame, first)));
      int[] read =
          Stream.concat(Arrays.stream(frame.variables), members.values().stream())
              .mapToInt(this::number)
              .toArray();
      long instance = number(frame.instance);
      byte[][] answers = new byte[atoms.size()][];
      for (int i = 0; i < answers.length; i++) {
        long key = instance << 32 | i;
        for (int input : inputs.get(i)) {
          key = (((key * 0x9E3779B97F4A7C15L) >>> 1) ^ key) * 0xBF58476D1CE4E5B9L + read[input];
        }
        int atom = i;
        answers[i] = remembered.computeIfAbsent(key, unused -> answers(atom, members, frame));
      }
      return new Diagram(members, answers);
    }

    /**
     * Fingerprints of what the simple atoms say of two values from each domain, for several such
     * pairs. There are far fewer of these than diagrams, and they are what most lemmas speak of.
     */
    long[] views(Diagram diagram) {
      long[] views = new long[PAIRS.length];
      for (int i = 0; i < atoms.size(); i++) {
        int slots = atoms.get(i).slots().size();
        byte[] answers = diagram.answers[i];
        for (int pair = 0;
            pair < PAIRS.length && slots <= 2 && atoms.get(i).cost() <= Atom.PLAIN;
            pair++) {
          for (int choice = 0; choice < 1 << slots; choice++) {
            int at = 0;
            for (int slot = 0; slot < slots; slot++) {
              at |= digit(PAIRS[pair][choice >> slot & 1], slot);
            }
            views[pair] =
                (views[pair] + (at < answers.length ? answers[at] : ABSENT)) * 0x9E3779B97F4A7C15L;
            views[pair] ^= views[pair] >>> 32;
          }
        }
      }
      return views;
    }

    private int number(Object value) {
      return numbers.computeIfAbsent(value, key -> numbers.size());
    }

    private List<Value> members(Domain domain, Code set, Frame frame, Collection<Value> first) {
      if (domain.kind() == Domain.Kind.NUMBER) {
        Set<Value> found = new TreeSet<>(List.of(Values.of(0), Values.of(1), Values.of(2)));
        Stream.concat(first.stream(), Arrays.stream(frame.variables))
            .forEach(value -> addNumbers(value, found));
        return found.stream()
            .sorted(Comparator.comparing(value -> !first.contains(value)))
            .limit(first.isEmpty() ? MAX_NUMBERS : BASE)
            .toList();
      }
      List<Value> all = set.run(frame) instanceof FiniteSet finite ? finite.elements() : List.of();
      return all.size() <= BASE
          ? all
          : all.stream()
              .sorted(
                  Comparator.comparing((Value value) -> !first.contains(value))
                      .thenComparing(value -> value.hashCode() * 31 * all.hashCode()))
              .limit(BASE)
              .toList();
    }

    static void addNumbers(Value value, Set<Value> into) {
      if (value instanceof Value.Int number && number.value().signum() >= 0) {
        into.add(value);
      } else if (value instanceof FiniteSet set) {
        set.elements().forEach(element -> addNumbers(element, into));
      } else if (value instanceof Table table) {
        table.values().forEach(entry -> addNumbers(entry, into));
        if (table.isSequence()) {
          into.addAll(table.domain().elements());
        }
      }
    }

    private byte[] answers(int index, Map<Domain, List<Value>> members, Frame frame) {
      Atom atom = atoms.get(index);
      List<List<Value>> ranges =
          atom.slots().stream()
              .map(slot -> members.getOrDefault(slot.domain(), List.of()))
              .toList();
      int size = 1;
      for (int slot = 0; slot < ranges.size(); slot++) {
        size += digit(ranges.get(slot).size() - 1, slot);
      }
      byte[] answers = new byte[ranges.contains(List.<Value>of()) ? 0 : size];
      Arrays.fill(answers, ABSENT);
      fill(atom, codes.get(index), ranges, 0, 0, frame, answers);
      return answers;
    }

    private static void fill(
        Atom atom,
        Code[] code,
        List<List<Value>> ranges,
        int slot,
        int positions,
        Frame frame,
        byte[] into) {
      if (slot == ranges.size()) {
        into[positions] = (byte) answer(atom, code, frame);
        return;
      }
      for (int i = 0; i < ranges.get(slot).size(); i++) {
        frame.locals[slot] = ranges.get(slot).get(i);
        fill(atom, code, ranges, slot + 1, positions | digit(i, slot), frame, into);
      }
    }

    private static int answer(Atom atom, Code[] code, Frame frame) {
      Value left = code[0].run(frame);
      if (atom.kind() == Atom.Kind.TRUTH) {
        return left instanceof Value.Bool bool
            ? (bool.value() ? Atom.TRUE : Atom.FALSE)
            : UNDEFINED;
      } else if (atom.kind() == Atom.Kind.ORDER) {
        return left instanceof Value.Int a && code[1].run(frame) instanceof Value.Int b
            ? Atom.EQUAL + a.value().subtract(b.value()).signum()
            : UNDEFINED;
      }
      int index = 1;
      while (left != null && index < code.length && !left.equals(code[index].run(frame))) {
        index++;
      }
      return left == null ? UNDEFINED : index - 1;
    }
  }
}
