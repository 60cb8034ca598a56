---- MODULE GuardsLeaveAGap ----
\* expect: refuted
\* Neither arm covers 0, where the sign is unspecified.
EXTENDS Integers
VARIABLES n, sign
Init == n \in Int /\ sign = 1
Next == UNCHANGED n /\ sign' = CASE n > 0 -> 1 [] n < 0 -> -1
Inv == n \in Int /\ sign \in {-1, 1}
Spec == Init /\ [][Next]_<<n, sign>>
THEOREM Spec => []Inv
====
