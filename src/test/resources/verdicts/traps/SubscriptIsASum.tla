---- MODULE SubscriptIsASum ----
\* expect: refuted
\* A step that keeps a + b counts as stuttering, whatever it does to a.
EXTENDS Integers
VARIABLES a, b
Init == a = 0 /\ b = 0
Next == UNCHANGED <<a, b>>
Inv == a = 0 /\ b = 0
Spec == Init /\ [][Next]_(a + b)
THEOREM Spec => []Inv
====
