---- MODULE AssertPrinted ----
\* What is printed is evaluated.
\* expect: proved
\* near miss: x >= 0, ~> x > 0,
EXTENDS Integers, TLC
VARIABLE x
Spec == x = 0 /\ [][PrintT(Assert(x >= 0, "low")) /\ x' = x + 1]_x
THEOREM Spec => [](x \in Nat)
====
