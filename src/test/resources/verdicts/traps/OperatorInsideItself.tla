---- MODULE OperatorInsideItself ----
\* expect: refuted
\* The two uses of Some bind different values, so the step may pick unequal ones.
EXTENDS Integers
VARIABLES a, b
Some(P(_)) == \E v \in 0..1 : P(v)
Init == a = 0 /\ b = 0
Next == Some(LAMBDA m : Some(LAMBDA n : a' = m /\ b' = n))
Inv == a \in 0..1 /\ b = a
Spec == Init /\ [][Next]_<<a, b>>
THEOREM Spec => []Inv
====
