---- MODULE NarrowSubscript ----
\* A property says nothing of a step that keeps its own subscript.
\* expect: proved
\* near miss: [][x' > x /\ y' = y]_x ~> [][x' > x /\ y' = y]_<<x, y>>
EXTENDS Integers
VARIABLES x, y
Next == (x' = x + 1 /\ UNCHANGED y) \/ (y' = y - 1 /\ UNCHANGED x)
Spec == x = 0 /\ y = 0 /\ [][Next]_<<x, y>>
THEOREM Spec => [](x \in Int /\ y \in Int)
THEOREM Spec => [][x' > x /\ y' = y]_x
====
