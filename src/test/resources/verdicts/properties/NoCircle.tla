---- MODULE NoCircle ----
\* A property may assume the invariant after a step, so the invariant must not assume the property.
\* expect: refuted
EXTENDS Integers
VARIABLE x
Spec == x = 0 /\ [][x' = x - 1]_x
THEOREM Spec => [](x \in Nat)
THEOREM Spec => [][x' >= 0]_x
====
