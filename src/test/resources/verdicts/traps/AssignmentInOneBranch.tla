---- MODULE AssignmentInOneBranch ----
\* expect: refuted
\* The ELSE branch says nothing of level, which may then become anything.
EXTENDS Integers
VARIABLES open, level
Init == open \in BOOLEAN /\ level = 0
Next == UNCHANGED open /\ IF open THEN level' = 1 ELSE TRUE
Inv == open \in BOOLEAN /\ level \in 0..1
Spec == Init /\ [][Next]_<<open, level>>
THEOREM Spec => []Inv
====
