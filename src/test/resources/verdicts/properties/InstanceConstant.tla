---- MODULE InstanceConstant ----
\* Only the module's own assumption says that the step is positive.
\* expect: proved
\* near miss: ASSUME Step \in Nat ~> ASSUME Step \in Int
EXTENDS Integers
CONSTANT Step
ASSUME Step \in Nat
VARIABLE x
C == INSTANCE Counter WITH n <- x
THEOREM C!Spec => [](x \in Int)
THEOREM C!Spec => [][x' >= x]_x
====
