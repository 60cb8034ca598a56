---- MODULE OneEntryAssigned ----
\* expect: refuted
\* An equation for one entry leaves the rest of the function free.
EXTENDS Integers
VARIABLE f
Init == f = <<0, 0>>
Next == f' \in [1..2 -> 0..1] /\ f'[1] = 0
Inv == f = <<0, 0>>
Spec == Init /\ [][Next]_f
THEOREM Spec => []Inv
====
