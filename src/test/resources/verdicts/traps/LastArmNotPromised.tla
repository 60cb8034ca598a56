---- MODULE LastArmNotPromised ----
\* expect: refuted
\* Both guards hold, and TLA+ prefers the last arm no more than the first.
EXTENDS Integers
VARIABLE x
Init == x = 2
Next == x' = CASE x > 0 -> 1 [] x > 1 -> 2
Inv == x = 2
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
