---- MODULE EnabledOfInstanceGetsAt ----
\* expect: not-proved
\* The @ stands for x, whose prime is not the instance's v'.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
VARIABLE v
CanPart(w) == ENABLED (v' = 2 /\ w' = 3)
====
I == INSTANCE Inner WITH v <- x
THEOREM x = 0 /\ [][UNCHANGED x]_x => [](~[[a |-> x] EXCEPT !.a = I!CanPart(@)].a)
====
