---- MODULE InstanceReplacesByExpression ----
\* expect: refuted
\* The instance speaks of a + b, so its step keeps only the sum.
EXTENDS Integers
VARIABLES a, b
---- MODULE Still ----
VARIABLE v
Stay == UNCHANGED v
====
Sum == INSTANCE Still WITH v <- a + b
Init == a = 1 /\ b = 0
Next == a' \in 0..1 /\ b' \in 0..1 /\ Sum!Stay
Inv == a = 1 /\ b = 0
Spec == Init /\ [][Next]_<<a, b>>
THEOREM Spec => []Inv
====
