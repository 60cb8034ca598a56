---- MODULE StateInRecursiveCall ----
\* A variable in the argument of a recursive call is read in the current state.
\* expect: proved
\* near miss: Highest(N, 0) <= top ~> Highest(N, 0) < top
EXTENDS Integers
CONSTANT N
ASSUME N \in Nat
VARIABLES level, top
RECURSIVE Highest(_, _)
Highest(n, best) == IF n = 0 THEN best ELSE Highest(n - 1, IF level[n] > best THEN level[n] ELSE best)
Spec == level = [i \in 1..N |-> 0] /\ top \in {Highest(N, 0)} /\ [][top' = top + 1 /\ UNCHANGED level]_<<level, top>>
THEOREM Spec => [](level \in [1..N -> Nat] /\ top \in Int /\ Highest(N, 0) <= top)
====
