---- MODULE EnabledPrimesArgumentOfInstance ----
\* expect: not-proved
\* The instance's v' is renamed apart from the x' that comes of the argument, so the step is enabled.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
EXTENDS Integers
VARIABLE v
CanGrowKeeping(w) == ENABLED (v' = v + 2 /\ w' = w)
====
I == INSTANCE Inner WITH v <- x
Through(y) == I!CanGrowKeeping(y)
Inv == x \in Int /\ ~Through(x)
THEOREM x = 0 /\ [][x' = x + 2]_x => []Inv
====
