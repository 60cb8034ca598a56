----------------------------- MODULE Enabledness ----------------------------
\* expect: proved
\* Some action can always be taken.
\* near miss: n < Limit ~> n + 1 < Limit
EXTENDS Naturals
CONSTANT Limit
ASSUME Limit \in Nat
VARIABLE n
Init == n = 0
Up == n < Limit /\ n' = n + 1
Reset == n = Limit /\ n' = 0
Next == Up \/ Reset
Inv == n \in 0..Limit /\ ENABLED Next
Spec == Init /\ [][Next]_n
THEOREM Spec => []Inv
=============================================================================
