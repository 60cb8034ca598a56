---- MODULE SpecHasTwoBoxes ----
\* expect: proved
\* Every step must satisfy both actions, and together they keep x in range.
EXTENDS Integers
VARIABLE x
Init == x = 0
Rise == x' = x + 1
Capped == x' <= 3
Inv == x \in 0..3
Spec == Init /\ [][Rise]_x /\ [][Capped]_x
THEOREM Spec => []Inv
====
