--------------------------- MODULE OverlappingCase --------------------------
\* expect: not-proved
\* A CASE may take any arm whose guard holds.
EXTENDS Naturals
VARIABLE n
Init == n = 1
Next == n' = CASE n > 0 -> 1 [] n < 2 -> 2
Inv == n = 1
Spec == Init /\ [][Next]_n
THEOREM Spec => []Inv
=============================================================================
