---- MODULE EnabledOfInstanceGetsPrimingOperator ----
\* expect: not-proved
\* The unprimed v becomes x, and only then does the operator prime it.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
VARIABLE v
CanPart(Sets(_)) == ENABLED (v' = 2 /\ Sets(v))
====
I == INSTANCE Inner WITH v <- x
THEOREM x = 0 /\ [][UNCHANGED x]_x => [](~I!CanPart(LAMBDA w : w' = 3))
====
