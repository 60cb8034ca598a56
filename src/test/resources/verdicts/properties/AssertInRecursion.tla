---- MODULE AssertInRecursion ----
\* expect: not-proved
EXTENDS Integers, TLC
VARIABLE x
RECURSIVE Down(_)
Down(n) == IF n <= 0 THEN Assert(FALSE, "bottom") ELSE Down(n - 1)
Spec == x = 0 /\ [][x' = x /\ Down(2)]_x
THEOREM Spec => [](x = 0)
====
