------------------------- MODULE UnmentionedVariable ------------------------
\* expect: refuted
\* A variable that an action leaves out may change to anything.
VARIABLES a, b
Init == a = TRUE /\ b = TRUE
Next == a' = ~a
Inv == a \in BOOLEAN /\ b = TRUE
Spec == Init /\ [][Next]_<<a, b>>
THEOREM Spec => []Inv
=============================================================================
