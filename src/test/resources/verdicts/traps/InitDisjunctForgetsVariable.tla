---- MODULE InitDisjunctForgetsVariable ----
\* expect: refuted
\* The second way to start gives y no value.
EXTENDS Integers
VARIABLES x, y
Init == (x = 0 /\ y = 0) \/ x = 1
Next == UNCHANGED <<x, y>>
Inv == x \in 0..1 /\ y = 0
Spec == Init /\ [][Next]_<<x, y>>
THEOREM Spec => []Inv
====
