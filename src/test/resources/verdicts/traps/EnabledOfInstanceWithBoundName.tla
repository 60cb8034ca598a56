---- MODULE EnabledOfInstanceWithBoundName ----
\* expect: proved
\* A bound name is the same in both states, and the instance may prime its own variable.
EXTENDS Integers
VARIABLE x
---- MODULE Inner ----
EXTENDS Integers
VARIABLE v
CanGrowBy(k) == ENABLED (v' = v + k')
CanChange(w) == ENABLED (v' = v + 1 /\ w' # w)
Lively == CanChange(v)
====
I == INSTANCE Inner WITH v <- x
Inv == x \in Int /\ I!Lively /\ \A k \in 1..2 : I!CanGrowBy(k)
THEOREM x = 0 /\ [][x' = x + 1]_x => []Inv
====
