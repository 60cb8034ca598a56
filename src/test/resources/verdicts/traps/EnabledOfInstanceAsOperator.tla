---- MODULE EnabledOfInstanceAsOperator ----
\* expect: not-proved
\* The action reaches the ENABLED through an operator parameter, so that no call shows it.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
EXTENDS Integers
VARIABLE v
CanReset(A) == ENABLED (A /\ v' = 0)
====
I == INSTANCE Inner WITH v <- x
Apply(Op(_), a) == Op(a)
Next == Apply(LAMBDA b : I!CanReset(b), x' = 1) /\ x' = 2
THEOREM x = 0 /\ [][Next]_x => [](x = 0)
====
