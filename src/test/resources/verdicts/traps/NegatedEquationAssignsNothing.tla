---- MODULE NegatedEquationAssignsNothing ----
\* expect: refuted
\* An equation under a negation rules out one value and allows all others.
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == ~(x' = 1)
Inv == x \in {0, 1}
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
