\* induct check Vacuous.tla --inv Small
---- MODULE Vacuous ----
EXTENDS Naturals
CONSTANT N
ASSUME N \in Nat /\ N < 0
VARIABLE x
Init == x = N
Next == x' = x
Spec == Init /\ [][Next]_x
Small == x \in 0..3
====
