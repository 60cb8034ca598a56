---- MODULE ZeroOverZero ----
\* expect: refuted
\* The divisor may be 0, and then not even 0 divided by it is known.
EXTENDS Integers
VARIABLES n, share
Init == n \in Nat /\ share = 0
Next == UNCHANGED n /\ share' = 0 \div n
Inv == n \in Nat /\ share = 0
Spec == Init /\ [][Next]_<<n, share>>
THEOREM Spec => []Inv
====
