---- MODULE Stable ----
\* Once true, always true.
\* expect: proved
\* near miss: Reached(k) == x >= k ~> Reached(k) == x = k
EXTENDS Integers
VARIABLE x
Spec == x = 0 /\ [][x' = x + 1]_x
Reached(k) == x >= k
THEOREM Spec => [](x \in Int)
THEOREM Spec => \A k \in Nat : [](Reached(k) => []Reached(k))
====
