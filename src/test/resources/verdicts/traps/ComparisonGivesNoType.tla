---- MODULE ComparisonGivesNoType ----
\* expect: not-proved
\* That Limit > 0 does not make Limit an integer.
EXTENDS Integers
CONSTANT Limit
ASSUME Limit > 0
VARIABLE x
Init == x = Limit
Next == UNCHANGED x
Inv == x \in Int
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
