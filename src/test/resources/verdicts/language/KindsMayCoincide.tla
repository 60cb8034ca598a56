-------------------------- MODULE KindsMayCoincide --------------------------
\* expect: not-proved
\* TLA+ does not say that a number differs from a string.
VARIABLE x
Init == x = 0
Next == x' = x
Inv == x # "zero"
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
=============================================================================
