---- MODULE UnionOfFamilyForgetsEmptyMember ----
\* expect: refuted
\* A family whose union is empty may still hold the empty set.
EXTENDS Integers
VARIABLE family
Init == family = {}
Next == family' \in SUBSET SUBSET {1} /\ UNION family' = {}
Inv == family = {}
Spec == Init /\ [][Next]_family
THEOREM Spec => []Inv
====
