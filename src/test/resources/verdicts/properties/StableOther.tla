---- MODULE StableOther ----
\* With two predicates it is no stability, and the initial predicate beside it is not all of the safety part.
\* expect: not-proved
EXTENDS Integers
VARIABLE x
Spec == x = 0 /\ [][x' = x + 1]_x
THEOREM Spec => [](x \in Int)
THEOREM Spec => (x = 0 /\ [](x > 5 => [](x > 6)))
====
