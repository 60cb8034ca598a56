---- MODULE EnabledHasItsOwnNextState ----
\* expect: refuted
\* The primed x under ENABLED is not the x that the step assigns, so the guard holds.
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == x' = 7 /\ ENABLED (x' = 1)
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
