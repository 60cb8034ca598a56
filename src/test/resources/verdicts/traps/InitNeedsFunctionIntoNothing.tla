---- MODULE InitNeedsFunctionIntoNothing ----
\* expect: vacuous
\* There is no function from a set with members into the empty set.
EXTENDS Integers
VARIABLE f
Init == f \in [1..2 -> {}]
Next == UNCHANGED f
Inv == DOMAIN f = 1..2
Spec == Init /\ [][Next]_f
THEOREM Spec => []Inv
====
