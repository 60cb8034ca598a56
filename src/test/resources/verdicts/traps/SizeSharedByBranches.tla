---- MODULE SizeSharedByBranches ----
\* expect: proved
\* Both branches use the same constant size, and each needs to know that it is positive.
EXTENDS Integers, FiniteSets
CONSTANTS Nodes, Down
ASSUME IsFiniteSet(Nodes)
VARIABLE x
Up == Cardinality(Nodes \ Down)
Init == x = 0
Next == IF x = 0 THEN x' = Up ELSE x' = Up - 1
Inv == x \in Int /\ x <= Cardinality(Nodes)
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
