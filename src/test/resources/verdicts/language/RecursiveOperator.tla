-------------------------- MODULE RecursiveOperator -------------------------
\* expect: proved
\* That the result is a natural number takes induction over the calls.
\* near miss: 2 + Double ~> -2 + Double
EXTENDS Integers
VARIABLES n, result
RECURSIVE Double(_)
Double(k) == IF k <= 0 THEN 0 ELSE 2 + Double(k - 1)
Init == n = 0 /\ result = 0
Next == n' = n + 1 /\ result' = Double(n)
Inv == n \in Nat /\ result \in Nat
Spec == Init /\ [][Next]_<<n, result>>
THEOREM Spec => []Inv
=============================================================================
