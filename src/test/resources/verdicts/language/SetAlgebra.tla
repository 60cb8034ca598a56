----------------------------- MODULE SetAlgebra -----------------------------
\* expect: proved
\* Moving a subset from one part to another keeps a partition.
\* near miss: left \ moved ~> left \cap moved
CONSTANT Item
VARIABLES left, right
Init == left = Item /\ right = {}
Next == \E moved \in SUBSET left : left' = left \ moved /\ right' = UNION {right, moved}
Inv == left \subseteq Item /\ right \subseteq Item /\ left \cap right = {} /\ left \cup right = Item
Spec == Init /\ [][Next]_<<left, right>>
THEOREM Spec => []Inv
=============================================================================
