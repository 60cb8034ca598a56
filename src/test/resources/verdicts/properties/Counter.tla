---- MODULE Counter ----
EXTENDS Integers
CONSTANT Step
ASSUME Step > 0
VARIABLE n
Init == n = 0
Next == n' = n + Step
Spec == Init /\ [][Next]_n
====
