---- MODULE RecursionSharedByBranches ----
\* expect: proved
\* Both branches use the same recursive constant, and each needs its equation.
EXTENDS Integers
VARIABLE x
RECURSIVE Power(_)
Power(n) == IF n = 0 THEN 1 ELSE 2 * Power(n - 1)
Eight == Power(3)
Init == x = 0
Next == IF x = 0 THEN x' = Eight ELSE x' = Eight - 1
Inv == x \in 0..8
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
