---- MODULE OddValueUnreachable ----
\* expect: refuted
\* x is always even and never 7, but the invariant allows 5.
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == x' = x + 2
Inv == x \in Nat /\ x # 7
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
