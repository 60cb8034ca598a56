package induct.differential;

import induct.differential.Type.Simple;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the parts of one generated spec share: randomness, constants and helper definitions. */
final class Draft {
  final Random random;
  final Focus focus;
  final List<String> definitions = new ArrayList<>();
  final Set<String> modules = new TreeSet<>();
  final List<Constant> constants = new ArrayList<>();
  private int names;

  /**
   * A constant, which is symbolic for induct while TLC covers each value.
   *
   * @param declaration its declaration and assumptions
   * @param values the set of the values that the assumptions allow, up to renaming
   */
  record Constant(String name, Type type, String declaration, String values, int count) {}

  /** With nameless atoms, nothing is known of the set P but its size and one element. */
  Draft(Random random, Focus focus, boolean namelessAtoms) {
    this.random = random;
    this.focus = focus;
    // Records and quorums need all the room that there is for states.
    boolean roomy = focus == Focus.GENERAL || focus == Focus.RECURSION;
    if (roomy && chance(40)) {
      int low = random.nextInt(2);
      int high = low + 1 + random.nextInt(2);
      String range = low + ".." + high;
      String assumption =
          oneOf("N \\in " + range, "N \\in Nat /\\ N >= " + low + " /\\ N <= " + high);
      String declaration =
          fill(oneOf("ASSUME @1", "ASSUME @1", "Sized == @1\nASSUME Sized /\\ Sized"), assumption);
      constants.add(
          new Constant("N", Simple.INT, "CONSTANT N\n" + declaration, range, high - low + 1));
    }
    if (roomy && chance(15)) {
      String declaration =
          "CONSTANT K\nASSUME " + oneOf("K \\subseteq {1, 2}", "K \\in SUBSET (1..2)");
      constants.add(new Constant("K", new Type.SetOf(Simple.INT), declaration, "SUBSET {1, 2}", 4));
    }
    if (focus == Focus.QUORUMS || (roomy && chance(25))) {
      String within =
          focus == Focus.QUORUMS
              ? "IsFiniteSet(P) /\\ \\A atom \\in P : atom = A \\/ atom = B"
              : "P \\subseteq {A, B}";
      String declaration =
          namelessAtoms
              ? "CONSTANTS P, A\nASSUME A \\in P /\\ IsFiniteSet(P) /\\ Cardinality(P) <= 2"
              : "CONSTANTS P, A, B\nASSUME A # B /\\ A \\in P /\\ " + within;
      constants.add(
          new Constant("P", new Type.SetOf(Simple.ATOM), declaration, "{{A}, {A, B}}", 2));
    }
  }

  boolean has(String constant) {
    return constants.stream().anyMatch(declared -> declared.name().equals(constant));
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  <T> T oneOf(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  String oneOf(String... options) {
    return oneOf(List.of(options));
  }

  <T> Menu<T> menu() {
    return new Menu<>(random);
  }

  String fresh(String prefix) {
    return prefix + ++names;
  }

  /**
   * Replaces {@code @1}, {@code @2} and so on by the arguments, and each {@code ?v} by a new name.
   */
  String fill(String template, String... arguments) {
    Map<String, String> bound = new HashMap<>();
    return Pattern.compile("@(\\d)|\\?(\\w)")
        .matcher(template)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) != null
                        ? arguments[Integer.parseInt(match.group(1)) - 1]
                        : bound.computeIfAbsent(match.group(2), this::fresh)));
  }

  Type simpleType() {
    return this.<Type>menu()
        .add(12, () -> Simple.INT)
        .add(2, () -> Simple.BOOL)
        .add(3, () -> Simple.STR)
        .add(has("P") ? 8 : 0, () -> Simple.ATOM)
        .add(1, () -> Simple.INT_OR_NONE)
        .add(1, () -> Simple.INT_OR_NIL)
        .add(2, () -> Simple.MESSAGE)
        .pick();
  }

  Type type(int depth) {
    if (depth <= 0) {
      return simpleType();
    }
    Supplier<Type> inner = () -> type(chance(30) ? depth - 1 : 0);
    return this.<Type>menu()
        .add(7, this::simpleType)
        .add(7, () -> new Type.SetOf(inner.get()))
        .add(4, () -> new Type.SeqOf(inner.get()))
        .add(5, () -> new Type.Fn(chance(15) ? inner.get() : simpleType(), inner.get()))
        .add(1, () -> new Type.Bag(simpleType()))
        .add(1, () -> new Type.Pair(inner.get(), inner.get()))
        .add(2, () -> new Type.Rec(inner.get(), inner.get()))
        .add(1, () -> new Type.Mixed(inner.get(), simpleType()))
        .pick();
  }
}
