package induct.differential;

import com.google.common.base.Preconditions;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import induct.testing.Tlc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A random protocol of two or three processes, with some random safety properties. In its text, $
 * follows each name that it defines.
 */
record Protocol(String definitions) {
  static final int GOALS = 24;
  private static final List<String> LABELS = List.of("a", "b", "c", "d");
  private static final List<String> VARIABLES = List.of("pc", "flag", "seen", "turn", "lock");
  private static final List<String> GUARDS =
      List.of(
          "TRUE",
          "TRUE",
          "~lock",
          "lock",
          "turn = p",
          "turn # p",
          "seen[p] = p",
          "seen[p] = turn",
          "~flag[seen[p]]",
          "\\A q \\in 1..N : q # p => ~flag[q]",
          "\\E q \\in 1..N : q # p /\\ flag[q]",
          "\\A q \\in 1..N : q < p => ~flag[q]");
  private static final List<String> EFFECTS =
      List.of(
          "lock' = TRUE",
          "lock' = FALSE",
          "turn' = p",
          "turn' = (turn % N) + 1",
          "flag' = [flag EXCEPT ![p] = TRUE]",
          "flag' = [flag EXCEPT ![p] = FALSE]",
          "seen' = [seen EXCEPT ![p] = turn]");
  private static final List<String> FACTS =
      List.of(
          "FALSE",
          "FALSE",
          "lock",
          "~lock",
          "flag[p]",
          "~flag[q]",
          "turn = p",
          "turn # q",
          "p < q",
          "seen[p] # q");

  static Protocol random(Random random) {
    Function<List<String>, String> pick = options -> options.get(random.nextInt(options.size()));
    List<String> lines = new ArrayList<>();
    lines.add("Init$ == pc = [p \\in 1..N |-> \"a\"] /\\ flag = [p \\in 1..N |-> FALSE]");
    lines.add("         /\\ seen = [p \\in 1..N |-> 1] /\\ turn = 1 /\\ lock = FALSE");
    lines.add("Next$ == \\E p \\in 1..N :");
    for (int i = 0; i < LABELS.size(); i++) {
      String effect = pick.apply(EFFECTS);
      lines.add(
          "  \\/ pc[p] = \"%s\" /\\ (%s) /\\ %s /\\ pc' = [pc EXCEPT ![p] = \"%s\"] /\\ UNCHANGED <<%s>>"
              .formatted(
                  LABELS.get(i),
                  pick.apply(GUARDS),
                  effect,
                  LABELS.get((i + 1) % LABELS.size()),
                  VARIABLES.stream()
                      .skip(1)
                      .filter(name -> !effect.startsWith(name))
                      .collect(Collectors.joining(", "))));
    }
    for (int goal = 0; goal < GOALS; goal++) {
      lines.add(
          "Goal%d$ == \\A p, q \\in 1..N : p # q /\\ pc[p] = \"%s\" /\\ pc[q] = \"%s\" => %s"
              .formatted(goal, pick.apply(LABELS), pick.apply(LABELS), pick.apply(FACTS)));
    }
    return new Protocol(String.join("\n", lines) + "\n");
  }

  /** The module that induct reads, with just one of the goals. */
  String module(String name, int goal) {
    String kept =
        definitions
            .lines()
            .filter(line -> !line.startsWith("Goal") || line.startsWith("Goal" + goal + "$"))
            .collect(Collectors.joining("\n"));
    return """
        ---- MODULE %s ----
        EXTENDS Integers
        CONSTANT N
        ASSUME N \\in 2..3
        VARIABLES %s
        %s
        Spec == Init /\\ [][Next]_<<%2$s>>
        THEOREM Spec => []Goal%d
        ====
        """
        .formatted(name, String.join(", ", VARIABLES), kept.replace("$", ""), goal);
  }

  /** For each protocol, the goals that TLC finds false in a reachable state, for some N. */
  static SetMultimap<Integer, Integer> violated(List<Protocol> protocols, Path folder)
      throws IOException {
    StringBuilder definitions = new StringBuilder();
    List<String> starts = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < protocols.size(); i++) {
      definitions.append(protocols.get(i).definitions().replace("$", "_" + i));
      starts.add("(which = %d /\\ Init_%<d)".formatted(i));
      steps.add("(which = %d /\\ Next_%<d)".formatted(i));
      for (int goal = 0; goal < GOALS; goal++) {
        notes.add("  /\\ which = %d => Note(Goal%d_%1$d, %d)".formatted(i, goal, i * GOALS + goal));
      }
    }
    String text =
        """
        ---- MODULE Protocols ----
        EXTENDS Integers, TLC
        VARIABLES which, N, %s
        %s
        ASSUME \\A register \\in 0..%d : TLCSet(register, FALSE)
        Note(holds, id) == holds \\/ TLCGet(id) \\/ (TLCSet(id, TRUE) /\\ PrintT(<<"violated", id>>))
        Init == N \\in 2..3 /\\ (%s)
        Next == UNCHANGED <<which, N>> /\\ (%s)
        Notes ==
        %s
        ====
        """
            .formatted(
                String.join(", ", VARIABLES),
                definitions,
                notes.size(),
                String.join(" \\/ ", starts),
                String.join(" \\/ ", steps),
                String.join("\n", notes));
    Tlc.Run run =
        Tlc.check(
            Files.writeString(folder.resolve("Protocols.tla"), text),
            "INIT Init NEXT Next INVARIANT Notes CHECK_DEADLOCK FALSE",
            List.of());
    Preconditions.checkState(run.passed(), run.output());
    SetMultimap<Integer, Integer> violated = HashMultimap.create();
    Pattern.compile("<<\"violated\", (\\d+)>>")
        .matcher(run.output())
        .results()
        .map(match -> Integer.parseInt(match.group(1)))
        .forEach(id -> violated.put(id / GOALS, id % GOALS));
    return violated;
  }
}
