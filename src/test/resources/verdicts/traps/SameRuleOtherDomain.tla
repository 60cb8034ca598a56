---- MODULE SameRuleOtherDomain ----
\* expect: refuted
\* Two functions that agree wherever both are defined differ if their domains do.
EXTENDS Integers
VARIABLE f
Init == f = [k \in 1..2 |-> 0]
Next == f' = [k \in 1..3 |-> 0]
Inv == f = [k \in 1..2 |-> 0]
Spec == Init /\ [][Next]_f
THEOREM Spec => []Inv
====
