---- MODULE OneFunctionFromNothing ----
\* expect: refuted
\* There is a function from the empty set to the empty set, so the step can be taken.
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == \E f \in [{} -> {}] : x' = 1
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
