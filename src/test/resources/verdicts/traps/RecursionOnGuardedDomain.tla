---- MODULE RecursionOnGuardedDomain ----
\* expect: refuted
\* The equation has a solution on the short domain only. What is learnt of it under the guard says
\* nothing of the function on the long domain.
EXTENDS Integers
CONSTANT Far
VARIABLE near
Reach == IF near THEN 2 ELSE Far
g[k \in 0..Reach] == IF k = 0 THEN 1 ELSE IF k < 3 THEN g[k - 1] ELSE IF g[k] = 1 THEN 2 ELSE 1
Init == near \in BOOLEAN
Inv == near \in BOOLEAN /\ (IF near THEN g[2] = 1 ELSE Far = 4 => Far = 3 /\ g[3] = 9)
THEOREM Init /\ [][UNCHANGED near]_near => []Inv
====
