-------------------------- MODULE EndlessRecursion --------------------------
\* expect: not-proved
\* An equation without a solution is no fact, and so no contradiction.
EXTENDS Integers
VARIABLE x
f[n \in Nat] == f[n] + 1
Init == x = 0
Next == f[0] \in Int /\ x' = 1
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
=============================================================================
