---- MODULE OwnPlus ----
\* expect: refuted
\* The module does not extend Naturals, and its own + returns its right operand.
EXTENDS FiniteSets
VARIABLE x
a + b == b
Init == x = 1
Next == x' = x + 0
Inv == x = 1
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
