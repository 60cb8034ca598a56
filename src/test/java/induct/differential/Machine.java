package induct.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A random machine of 144 states, with a random invariant, and a refinement mapping, action
 * properties and assertions that may or may not hold. In its text, $ follows each name that it
 * defines.
 *
 * @param abstraction the body of the module that it is to refine
 * @param formulas for each action property in turn, what it requires of a step, written without
 *     temporal operators
 */
record Machine(String definitions, String abstraction, List<String> formulas) {
  static final int ACTIONS = 4;
  static final List<String> ABSTRACT_ACTIONS = List.of("Move0", "Move1", "Move2");
  static final List<String> VARIABLES = List.of("x", "y", "s", "f");
  static final String TYPES =
      "x \\in 0..2 /\\ y \\in 0..2 /\\ s \\in SUBSET (1..2) /\\ f \\in [1..2 -> BOOLEAN]";

  private static final List<String> TESTS =
      List.of(
          "TRUE",
          "x < 2",
          "x <= y",
          "x # i",
          "y = 0",
          "f[i]",
          "~f[i]",
          "i \\in s",
          "s # {}",
          "(\\A j \\in s : f[j])",
          "(\\E j \\in 1..2 : ~f[j] /\\ j # i)");
  private static final List<String> EFFECTS =
      List.of(
          "x' = (x + 1) % 3",
          "x' = y",
          "x' \\in x..2",
          "x' = (IF x < 2 THEN x + 1 ELSE x)",
          "y' = i",
          "y' = x",
          "y' \\in {0, y}",
          "s' = s \\cup {i}",
          "s' = s \\ {i}",
          "s' = {j \\in 1..2 : f[j]}",
          "f' = [f EXCEPT ![i] = TRUE]",
          "f' = [f EXCEPT ![i] = ~@]");
  private static final List<String> NUMBERS =
      List.of(
          "x",
          "x + y",
          "2 - y",
          "Cardinality(s)",
          "IF f[1] THEN x ELSE y",
          "CHOOSE m \\in {x, y} : m >= x /\\ m >= y",
          "0");
  private static final List<String> SETS =
      List.of(
          "s",
          "{j \\in 1..2 : f[j]}",
          "s \\cup {j \\in 1..2 : f[j]}",
          "1..x",
          "{j \\in s : j > y}",
          "{3 - j : j \\in s}");
  private static final List<String> ABSTRACT_GUARDS =
      List.of("TRUE", "TRUE", "TRUE", "a < 2", "k \\notin t", "a # k");
  private static final List<String> ON_NUMBER =
      List.of(
          "UNCHANGED a",
          "UNCHANGED a",
          "a' = a + 1",
          "a' >= a",
          "a' \\in 0..4",
          "a' = k",
          "a' < a");
  private static final List<String> ON_SET =
      List.of(
          "UNCHANGED t",
          "UNCHANGED t",
          "t' = t \\cup {k}",
          "t' = t \\ {k}",
          "t \\subseteq t'",
          "(\\E u \\in SUBSET t : t' = u)");

  static Machine random(Random random) {
    Function<List<String>, String> pick = options -> options.get(random.nextInt(options.size()));
    Supplier<String> predicate =
        () -> "(\\%s i \\in 1..2 : %s)".formatted(pick.apply(List.of("A", "E")), pick.apply(TESTS));
    List<String> lines = new ArrayList<>();
    lines.add("Inv$ == %s \\/ %s".formatted(predicate.get(), predicate.get()));
    lines.add(
        "Init$ == %s /\\ Inv$ /\\ %s"
            .formatted(TYPES, pick.apply(List.of("x = 0", "y = 0 /\\ s = {}", "x = y"))));
    for (int i = 0; i < ACTIONS; i++) {
      lines.add("Act%d$(i) == %s".formatted(i, String.join(" /\\ ", conjuncts(pick))));
      List<String> asserting = conjuncts(pick);
      String assertion = "Assert(%s \\/ %s, %d)".formatted(pick.apply(TESTS), pick.apply(TESTS), i);
      String around =
          pick.apply(
              List.of(
                  "%2$s",
                  "%2$s",
                  "(%s \\/ %s)",
                  "(IF %s THEN %s ELSE TRUE)",
                  "(%s => %s)",
                  "~(%s /\\ ~%s)"));
      asserting.add(
          random.nextInt(asserting.size() + 1), around.formatted(pick.apply(TESTS), assertion));
      lines.add("Try%d$(i) == %s".formatted(i, String.join(" /\\ ", asserting)));
    }
    lines.add(
        "A$ == INSTANCE Abstract$ WITH a <- %s, t <- %s"
            .formatted(pick.apply(NUMBERS), pick.apply(SETS)));
    String number = "(" + pick.apply(NUMBERS) + ")";
    String grows = "%s' >= %<s".formatted(number);
    String subscript = pick.apply(List.of("x", "<<y, s>>", "f", "(x + y)"));
    String stable = predicate.get();
    String each = pick.apply(TESTS);
    lines.add("Prop0$ == [][%s]_%s".formatted(grows, subscript));
    lines.add("Prop1$ == [](%s => []%<s)".formatted(stable));
    lines.add("Prop2$ == \\A i \\in 1..2 : [][(%s)]_(f[i])".formatted(each));
    List<String> formulas =
        List.of(
            "%s \\/ %s' = %<s".formatted(grows, subscript),
            "%s => %<s'".formatted(stable),
            "\\A i \\in 1..2 : %s \\/ f'[i] = f[i]".formatted(each));
    return new Machine(String.join("\n", lines) + "\n", abstraction(pick), formulas);
  }

  private static List<String> conjuncts(Function<List<String>, String> pick) {
    Map<String, String> effects = new TreeMap<>();
    Stream.generate(() -> pick.apply(EFFECTS))
        .limit(Integer.parseInt(pick.apply(List.of("1", "1", "2"))))
        .forEach(effect -> effects.put(effect.substring(0, 1), effect));
    List<String> conjuncts = new ArrayList<>(List.of(pick.apply(TESTS), pick.apply(TESTS)));
    VARIABLES.forEach(name -> conjuncts.add(effects.getOrDefault(name, "UNCHANGED " + name)));
    return conjuncts;
  }

  private static String abstraction(Function<List<String>, String> pick) {
    StringBuilder text = new StringBuilder("EXTENDS Integers\nVARIABLES a, t\n");
    text.append("Init == ")
        .append(pick.apply(List.of("a = 0", "a <= 2", "t \\subseteq 1..2", "a < 2 \\/ t = {}")))
        .append("\n");
    for (String name : ABSTRACT_ACTIONS) {
      text.append(
          "%s(k) == %s /\\ %s /\\ %s\n"
              .formatted(
                  name, pick.apply(ABSTRACT_GUARDS), pick.apply(ON_NUMBER), pick.apply(ON_SET)));
    }
    return text
        + "vars == "
        + pick.apply(List.of("<<a, t>>", "<<a, t>>", "a", "t"))
        + "\nSpec == Init /\\ [][\\E k \\in 1..2 : Move0(k) \\/ Move1(k) \\/ Move2(k)]_vars /\\ WF_vars(Move0(1))\n";
  }

  /** Writes the abstract module and the one that induct reads, whose names end in the suffix. */
  Path write(Path folder, String suffix) throws IOException {
    Files.writeString(
        folder.resolve("Abstract" + suffix + ".tla"),
        "---- MODULE Abstract%s ----\n%s====\n".formatted(suffix, abstraction));
    String text =
        """
        ---- MODULE Machine$ ----
        EXTENDS Integers, FiniteSets, TLC
        VARIABLES x, y, s, f
        %s
        Types == %s
        Spec == Init$ /\\ [][\\E i \\in 1..2 : Act0$(i) \\/ Act1$(i) \\/ Act2$(i) \\/ Act3$(i)]_<<x, y, s, f>>
        Asserting == Init$ /\\ [][\\E i \\in 1..2 : Try0$(i) \\/ Try1$(i) \\/ Try2$(i) \\/ Try3$(i)]_<<x, y, s, f>>
        ====
        """
            .formatted(definitions, TYPES);
    return Files.writeString(
        folder.resolve("Machine" + suffix + ".tla"), text.replace("$", suffix));
  }
}
