package induct.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A spec of any size: processes pass through a ring of bakery locks. Each lock adds 9 actions and
 * 16 conjuncts, as many as Boulanger has. The locks share the program counter, so every action
 * touches conjuncts of every lock.
 */
final class GeneratedSpec {
  private static final List<String> LABELS =
      List.of("idle", "raise", "scan", "draw", "lower", "pick", "wait", "crit", "leave");

  private static final String HEAD =
      """
      ---- MODULE Ring$ ----
      EXTENDS Naturals
      CONSTANT N
      ASSUME N \\in Nat
      Proc == 1..N
      VARIABLE pc
      Goto(p, label) == pc' = [pc EXCEPT ![p] = label]
      """;

  private static final String VARIABLES =
      """
      VARIABLES num$, flag$, todo$, max$, nxt$, visits$, last$
      vars$ == <<num$, flag$, todo$, max$, nxt$, visits$, last$>>
      """;

  private static final String ACTIONS =
      """

      Init$ == /\\ num$ = [p \\in Proc |-> 0] /\\ flag$ = [p \\in Proc |-> FALSE]
        /\\ todo$ = [p \\in Proc |-> {}] /\\ max$ = [p \\in Proc |-> 0]
        /\\ nxt$ = [p \\in Proc |-> p] /\\ visits$ = 0 /\\ last$ = 0
      Less$(p, q) == num$[p] < num$[q] \\/ (num$[p] = num$[q] /\\ p < q)
      Idle$(p) == pc[p] = "idle$" /\\ Goto(p, "raise$") /\\ UNCHANGED <<vars$, rest$>>
      Raise$(p) ==
        /\\ pc[p] = "raise$" /\\ Goto(p, "scan$")
        /\\ flag$' = [flag$ EXCEPT ![p] = TRUE] /\\ max$' = [max$ EXCEPT ![p] = 0]
        /\\ todo$' = [todo$ EXCEPT ![p] = Proc \\ {p}]
        /\\ UNCHANGED <<num$, nxt$, visits$, last$, rest$>>
      Scan$(p) ==
        /\\ pc[p] = "scan$"
        /\\ IF todo$[p] = {} THEN Goto(p, "draw$") /\\ UNCHANGED <<todo$, max$>>
           ELSE \\E q \\in todo$[p] :
             /\\ todo$' = [todo$ EXCEPT ![p] = @ \\ {q}] /\\ UNCHANGED pc
             /\\ max$' = [max$ EXCEPT ![p] = IF num$[q] > @ THEN num$[q] ELSE @]
        /\\ UNCHANGED <<num$, flag$, nxt$, visits$, last$, rest$>>
      Draw$(p) ==
        /\\ pc[p] = "draw$" /\\ Goto(p, "lower$")
        /\\ num$' = [num$ EXCEPT ![p] = max$[p] + 1]
        /\\ UNCHANGED <<flag$, todo$, max$, nxt$, visits$, last$, rest$>>
      Lower$(p) ==
        /\\ pc[p] = "lower$" /\\ Goto(p, "pick$")
        /\\ flag$' = [flag$ EXCEPT ![p] = FALSE] /\\ todo$' = [todo$ EXCEPT ![p] = Proc \\ {p}]
        /\\ UNCHANGED <<num$, max$, nxt$, visits$, last$, rest$>>
      Pick$(p) ==
        /\\ pc[p] = "pick$"
        /\\ IF todo$[p] = {} THEN Goto(p, "crit$") /\\ UNCHANGED nxt$
           ELSE \\E q \\in todo$[p] :
             ~flag$[q] /\\ nxt$' = [nxt$ EXCEPT ![p] = q] /\\ Goto(p, "wait$")
        /\\ UNCHANGED <<num$, flag$, todo$, max$, visits$, last$, rest$>>
      Wait$(p) ==
        /\\ pc[p] = "wait$" /\\ Goto(p, "pick$")
        /\\ num$[nxt$[p]] = 0 \\/ Less$(p, nxt$[p])
        /\\ todo$' = [todo$ EXCEPT ![p] = @ \\ {nxt$[p]}]
        /\\ UNCHANGED <<num$, flag$, max$, nxt$, visits$, last$, rest$>>
      Crit$(p) ==
        /\\ pc[p] = "crit$" /\\ Goto(p, "leave$") /\\ visits$' = visits$ + 1 /\\ last$' = p
        /\\ UNCHANGED <<num$, flag$, todo$, max$, nxt$, rest$>>
      Leave$(p) ==
        /\\ pc[p] = "leave$" /\\ Goto(p, after$) /\\ num$' = [num$ EXCEPT ![p] = 0]
        /\\ UNCHANGED <<flag$, todo$, max$, nxt$, visits$, last$, rest$>>
      Next$ == \\E p \\in Proc :
        Idle$(p) \\/ Raise$(p) \\/ Scan$(p) \\/ Draw$(p) \\/ Lower$(p) \\/ Pick$(p) \\/ Wait$(p)
          \\/ Crit$(p) \\/ Leave$(p)
      """;

  private static final String INVARIANT =
      """
      Ahead$(p, q) ==
        \\/ pc[q] \\notin {"scan$", "draw$", "lower$", "pick$", "wait$", "crit$"}
        \\/ pc[q] = "scan$" /\\ (p \\in todo$[q] \\/ max$[q] >= num$[p])
        \\/ pc[q] = "draw$" /\\ max$[q] >= num$[p]
        \\/ pc[q] = "lower$" /\\ Less$(p, q)
        \\/ pc[q] \\in {"pick$", "wait$"} /\\ Less$(p, q) /\\ p \\in todo$[q]
      Inv$ ==
        /\\ num$ \\in [Proc -> Nat]
        /\\ flag$ \\in [Proc -> BOOLEAN]
        /\\ todo$ \\in [Proc -> SUBSET Proc]
        /\\ max$ \\in [Proc -> Nat]
        /\\ nxt$ \\in [Proc -> Proc]
        /\\ visits$ \\in Nat
        /\\ last$ \\in 0..N
        /\\ \\A p \\in Proc :
          /\\ pc[p] \\in {"lower$", "pick$", "wait$", "crit$"} => num$[p] > 0
          /\\ pc[p] \\notin {"lower$", "pick$", "wait$", "crit$", "leave$"} => num$[p] = 0
          /\\ pc[p] \\in {"scan$", "draw$"} => flag$[p]
          /\\ flag$[p] => pc[p] \\in {"scan$", "draw$", "lower$"}
          /\\ pc[p] = "wait$" => nxt$[p] # p
          /\\ pc[p] \\in {"scan$", "pick$", "wait$"} => p \\notin todo$[p]
          /\\ pc[p] \\in {"pick$", "wait$"} => \\A q \\in (Proc \\ todo$[p]) \\ {p} : Ahead$(p, q)
          /\\ pc[p] = "crit$" => \\A q \\in Proc \\ {p} : Ahead$(p, q)
          /\\ (/\\ pc[p] = "wait$"
              /\\ \\/ pc[nxt$[p]] = "scan$" /\\ p \\notin todo$[nxt$[p]]
                 \\/ pc[nxt$[p]] = "draw$") => max$[nxt$[p]] >= num$[p]
      """;

  private GeneratedSpec() {}

  /** Writes the module with this many locks into the folder. */
  static Path write(Path folder, int locks) throws IOException {
    List<Integer> all = IntStream.rangeClosed(1, locks).boxed().toList();
    StringBuilder text =
        new StringBuilder(numbered(HEAD, locks)).append(joined(VARIABLES, all, ""));
    for (int lock : all) {
      List<Integer> others = all.stream().filter(other -> other != lock).toList();
      text.append("\nrest" + lock + " == <<" + joined("vars$", others, ", ") + ">>");
      text.append("\nafter" + lock + " == \"idle" + (lock % locks + 1) + "\"");
      text.append(numbered(ACTIONS + INVARIANT, lock));
    }
    String labels =
        LABELS.stream().map(label -> '"' + label + "$\"").collect(Collectors.joining(", "));
    text.append("\nInit == pc = [p \\in Proc |-> \"idle1\"] /\\ " + joined("Init$", all, " /\\ "))
        .append("\nNext == " + joined("Next$", all, " \\/ "))
        .append("\nSpec == Init /\\ [][Next]_<<pc, " + joined("vars$", all, ", ") + ">>")
        .append("\nLabels == {" + joined(labels, all, ",\n  ") + "}")
        .append("\nInv == pc \\in [Proc -> Labels] /\\ " + joined("Inv$", all, " /\\ "))
        .append("\nTHEOREM Spec => []Inv\n====\n");
    return Files.writeString(folder.resolve("Ring" + locks + ".tla"), text);
  }

  private static String joined(String template, List<Integer> locks, String separator) {
    return locks.stream()
        .map(lock -> numbered(template, lock))
        .collect(Collectors.joining(separator));
  }

  private static String numbered(String template, int lock) {
    return template.replace("$", String.valueOf(lock));
  }
}
