---- MODULE OverlapTakesSomeArm ----
\* expect: proved
\* Where both guards hold the value is that of one of the two arms, and never that of OTHER.
EXTENDS Integers
VARIABLES n, size
Init == n \in Nat /\ size = 1
Next == UNCHANGED n /\ size' = CASE n <= 5 -> 1 [] n >= 3 -> 2 [] OTHER -> 3
Inv == n \in Nat /\ size \in {1, 2}
Spec == Init /\ [][Next]_<<n, size>>
THEOREM Spec => []Inv
====
