---- MODULE SumUpToNegative ----
\* expect: refuted
\* n may be negative. The closed form of the sum holds only under the guard.
EXTENDS Integers
VARIABLE n
RECURSIVE Twice(_)
Twice(k) == IF k = 0 THEN 0 ELSE 2 + Twice(k - 1)
Init == n \in Int
Next == UNCHANGED n
Inv == IF n >= 0 THEN Twice(n) >= 0 ELSE FALSE
Spec == Init /\ [][Next]_n
THEOREM Spec => []Inv
====
