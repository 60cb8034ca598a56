---- MODULE EquationAndMembershipBothHold ----
\* expect: proved
\* The membership is a guard on the value that the equation gives.
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == x' = x + 2 /\ x' \in 0..5
Inv == x \in {0, 2, 4}
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
