---- MODULE MergeWidensDomain ----
\* expect: refuted
\* Unlike EXCEPT, @@ adds its key to the domain.
EXTENDS Integers, TLC
VARIABLE f
Init == f = [k \in 1..2 |-> 0]
Next == \E k \in 1..3 : f' = (k :> 0) @@ f
Inv == f \in [1..2 -> {0}]
Spec == Init /\ [][Next]_f
THEOREM Spec => []Inv
====
