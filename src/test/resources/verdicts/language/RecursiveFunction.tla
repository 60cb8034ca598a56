-------------------------- MODULE RecursiveFunction -------------------------
\* expect: proved
\* A loop computes what a recursive function defines.
\* near miss: sum + n + 1 ~> sum + n
EXTENDS Naturals
VARIABLES n, sum
triangle[k \in Nat] == IF k = 0 THEN 0 ELSE k + triangle[k - 1]
Init == n = 0 /\ sum = 0
Next == n' = n + 1 /\ sum' = sum + n + 1
Inv == n \in Nat /\ sum \in Nat /\ sum = triangle[n]
Spec == Init /\ [][Next]_<<n, sum>>
THEOREM Spec => []Inv
=============================================================================
