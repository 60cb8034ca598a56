---- MODULE OnlyStutteringSteps ----
\* expect: proved
\* Next is never enabled, and steps that keep the nested subscript keep both variables.
EXTENDS Integers
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == x > 0 /\ x' = -1 /\ y' = -1
Inv == x = 0 /\ y = 0
Spec == Init /\ [][Next]_<<x, <<y>>>>
THEOREM Spec => []Inv
====
