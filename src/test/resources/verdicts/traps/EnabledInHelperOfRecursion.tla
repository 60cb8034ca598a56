---- MODULE EnabledInHelperOfRecursion ----
\* expect: refuted
\* The action that the recursion passes down reaches ENABLED through a helper.
EXTENDS Integers
VARIABLE x
Can(A) == ENABLED A
RECURSIVE Possible(_, _)
Possible(n, A) == IF n = 0 THEN Can(A) ELSE Possible(n - 1, A /\ TRUE)
Init == x = 0
Next == x' = 2 /\ Possible(0, x' = 1)
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
