\* induct check MissingAssumption.tla --inv InRange
---- MODULE MissingAssumption ----
EXTENDS Integers
CONSTANT N
VARIABLE x
Init == x = 0
Next == x' = x
Spec == Init /\ [][Next]_x
InRange == x \in 0..N
====
