---- MODULE SubsetMayBeEmpty ----
\* expect: refuted
\* A step that picks a subset may pick the empty one.
EXTENDS Integers
VARIABLE active
Init == active = {1}
Next == active' \in SUBSET active
Inv == active \subseteq 1..3 /\ active # {}
Spec == Init /\ [][Next]_active
THEOREM Spec => []Inv
====
