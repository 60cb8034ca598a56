---- MODULE EnabledByOperatorParameter ----
\* expect: refuted
\* The action that the recursion passes down reaches ENABLED through an operator parameter.
EXTENDS Integers
VARIABLE x
Run(Test(_), B) ==
  LET RECURSIVE Go(_, _)
      Go(n, A) == IF n = 0 THEN Test(A) ELSE Go(n - 1, A /\ TRUE)
  IN Go(0, B)
Init == x = 0
Next == x' = 2 /\ Run(LAMBDA A : ENABLED A, x' = 1)
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
