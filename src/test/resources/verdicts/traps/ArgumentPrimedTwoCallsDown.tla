---- MODULE ArgumentPrimedTwoCallsDown ----
\* expect: refuted
\* The sum is handed through two operators before it is primed, so the step may raise a and
\* lower b.
EXTENDS Integers
VARIABLES a, b
Keeps(e) == e' = e
Conserves(e) == Keeps(e)
Init == a = 0 /\ b = 0
Next == a' \in 0..1 /\ b' \in -1..0 /\ Conserves(a + b)
Inv == a = 0 /\ b = 0
Spec == Init /\ [][Next]_<<a, b>>
THEOREM Spec => []Inv
====
