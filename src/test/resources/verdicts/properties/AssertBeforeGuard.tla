---- MODULE AssertBeforeGuard ----
\* A guard before an assertion excuses it, and a guard after it does not.
\* expect: proved
\* near miss: Next == x < 3 /\ Assert(x # 3, "three") ~> Next == Assert(x # 3, "three") /\ x < 3
EXTENDS Integers, TLC
VARIABLE x
Next == x < 3 /\ Assert(x # 3, "three") /\ x' = x + 1
Spec == x = 0 /\ [][Next]_x
THEOREM Spec => [](x \in 0..3)
====
