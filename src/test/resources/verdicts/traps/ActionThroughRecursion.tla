---- MODULE ActionThroughRecursion ----
\* expect: refuted
\* The action that the recursion passes down is enabled, whatever the step itself does to x.
EXTENDS Integers
VARIABLE x
RECURSIVE Possible(_, _)
Possible(n, A) == IF n = 0 THEN ENABLED A ELSE Possible(n - 1, A /\ TRUE)
Init == x = 0
Next == x' = 2 /\ Possible(0, x' = 1)
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
