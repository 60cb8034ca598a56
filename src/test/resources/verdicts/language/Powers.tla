------------------------------- MODULE Powers -------------------------------
\* expect: proved
\* Doubling keeps step with the exponent.
\* near miss: 2 * power ~> 2 + power
EXTENDS Naturals
VARIABLES n, power
Init == n = 0 /\ power = 1
Next == n' = n + 1 /\ power' = 2 * power
Inv == n \in Nat /\ power = 2^n
Spec == Init /\ [][Next]_<<n, power>>
THEOREM Spec => []Inv
=============================================================================
