---- MODULE PrimeHiddenInRecursion ----
\* expect: refuted
\* Write primes its argument, and reaches it only through a recursive LET. The step sets x to
\* 5.
EXTENDS Integers
VARIABLE x
Eventually(Write(_), v) ==
  LET RECURSIVE Try(_)
      Try(n) == IF n = 0 THEN Write(v) ELSE Try(n - 1)
  IN Try(0)
Init == x = 0
Next == Eventually(LAMBDA w : w' = 5, x)
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
