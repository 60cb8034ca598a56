---- MODULE EmptyIntervalsAreEqual ----
\* expect: refuted
\* 3..2 and 7..1 are the same set, so the guard holds.
EXTENDS Integers
VARIABLE x
Init == x = 3
Next == x..2 = 7..1 /\ x' = 4
Inv == x = 3
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
