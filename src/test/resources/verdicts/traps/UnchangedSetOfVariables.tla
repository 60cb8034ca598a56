---- MODULE UnchangedSetOfVariables ----
\* expect: refuted
\* Keeping the set of the two values lets them change places.
EXTENDS Integers
VARIABLES a, b
Init == a = 0 /\ b = 1
Next == a' \in 0..1 /\ b' \in 0..1 /\ UNCHANGED {a, b}
Inv == a = 0 /\ b = 1
Spec == Init /\ [][Next]_<<a, b>>
THEOREM Spec => []Inv
====
