---- MODULE RecursionOverSubsetsOnly ----
\* expect: refuted
\* Pool may hold 5. An equation that was unfolded for the subsets of {1, 2} does not speak of
\* other sets.
EXTENDS Integers
CONSTANT Pool
VARIABLE x
RECURSIVE HasFive(_, _)
HasFive(S, n) == IF n = 0 THEN 5 \in S ELSE HasFive(S, n - 1)
Init == x = 0
Next == UNCHANGED x
Inv == (\A S \in SUBSET {1, 2} : ~HasFive(S, 0)) => ~HasFive(Pool, 0)
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
