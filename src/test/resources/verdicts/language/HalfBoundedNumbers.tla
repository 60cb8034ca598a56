---- MODULE HalfBoundedNumbers ----
\* expect: not-proved
EXTENDS Integers, FiniteSets
VARIABLE x
Spec == x = 0 /\ [][x' = x]_x
THEOREM Spec => [](x = 0 /\ IsFiniteSet({i \in Int : i < 3 /\ (i > 0 \/ i < -5)}))
====
