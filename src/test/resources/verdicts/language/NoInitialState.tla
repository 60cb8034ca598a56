--------------------------- MODULE NoInitialState ---------------------------
\* expect: vacuous
\* Nothing satisfies Init.
EXTENDS Naturals
VARIABLE n
Init == n \in Nat /\ n < 0
Next == n' = n
Inv == n \in Nat
Spec == Init /\ [][Next]_n
THEOREM Spec => []Inv
=============================================================================
