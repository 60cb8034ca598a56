---- MODULE VariablePrimedInRecursion ----
\* expect: refuted
\* The recursion hands x itself to an operator that primes it.
EXTENDS Integers
VARIABLE x
Eventually(Write(_)) ==
  LET RECURSIVE Try(_)
      Try(n) == IF n = 0 THEN Write(x) ELSE Try(n - 1)
  IN Try(0)
Init == x = 0
Next == x' = 5 /\ Eventually(LAMBDA w : w' = 5)
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
