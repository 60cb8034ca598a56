---- MODULE EnabledOfInstancePrimesAt ----
\* expect: not-proved
\* The parameter reaches the ENABLED as an @.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
VARIABLE v
CanPart(w) == [[a |-> w] EXCEPT !.a = ENABLED (v' = 2 /\ @' = 3)].a
====
I == INSTANCE Inner WITH v <- x
THEOREM x = 0 /\ [][UNCHANGED x]_x => [](~I!CanPart(x))
====
