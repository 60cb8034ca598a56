---- MODULE InstanceAssumption ----
\* What an instantiated module assumes is no hypothesis, be it false as here.
\* expect: refuted
EXTENDS Integers
VARIABLE x
Spec == x = 0 /\ [][x' = x + 1]_x
C == INSTANCE Counter WITH n <- x, Step <- 0
THEOREM Spec => [](x \in Int)
THEOREM Spec => C!Spec
====
