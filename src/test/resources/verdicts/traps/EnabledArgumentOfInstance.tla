---- MODULE EnabledArgumentOfInstance ----
\* expect: not-proved
\* Instantiation renames the primed v under ENABLED apart, so the argument does not constrain
\* it and the step can be taken.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
VARIABLE v
CanReset(A) == ENABLED (A /\ v' = 0)
====
I == INSTANCE Inner WITH v <- x
Init == x = 0
Next == I!CanReset(x' = 1) /\ x' = 2
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
