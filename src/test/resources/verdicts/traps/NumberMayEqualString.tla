---- MODULE NumberMayEqualString ----
\* expect: not-proved
\* TLA+ does not say whether 0 and "none" differ.
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == UNCHANGED x
Inv == x # "none"
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
