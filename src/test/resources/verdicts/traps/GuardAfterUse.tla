---- MODULE GuardAfterUse ----
\* expect: proved
\* The guard comes after the division, and protects it all the same.
EXTENDS Integers
VARIABLES n, share
Init == n \in Nat /\ share = 0
Next == share' = 12 \div n /\ n > 0 /\ UNCHANGED n
Inv == n \in Nat /\ share \in Nat
Spec == Init /\ [][Next]_<<n, share>>
THEOREM Spec => []Inv
====
