---- MODULE OnlyLargeBoundFails ----
\* expect: refuted
\* The invariant holds for every N below 40.
EXTENDS Integers
CONSTANT N
ASSUME N \in Nat
VARIABLE x
Init == x = 0
Next == x' \in 0..N
Inv == x \in 0..39
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
