---- MODULE ChoiceFromDrainedPool ----
\* expect: refuted
\* The pool may be empty, and then the choice need not lie in the set that the pool is a part
\* of.
EXTENDS Integers
VARIABLES pool, last
Init == pool = 1..3 /\ last = 1
Next == LET p == CHOOSE q \in pool : TRUE IN last' = p /\ pool' = pool \ {p}
Inv == pool \subseteq 1..3 /\ last \in 1..3
Spec == Init /\ [][Next]_<<pool, last>>
THEOREM Spec => []Inv
====
