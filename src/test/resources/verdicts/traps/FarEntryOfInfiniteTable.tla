---- MODULE FarEntryOfInfiniteTable ----
\* expect: refuted
\* The step breaks the invariant at one argument only, far from 0.
EXTENDS Integers
VARIABLE seen
Init == seen = [n \in Nat |-> FALSE]
Next == seen' = [seen EXCEPT ![1000] = TRUE]
Inv == seen \in [Nat -> BOOLEAN] /\ \A n \in Nat : ~seen[n]
Spec == Init /\ [][Next]_seen
THEOREM Spec => []Inv
====
