---- MODULE InitEmptyForSomeConstants ----
\* expect: proved
\* For N = 0 there is no initial state, but for other N there is, so the claim is not vacuous.
EXTENDS Integers
CONSTANT N
ASSUME N \in Nat
VARIABLE x
Init == x \in 1..N
Next == UNCHANGED x
Inv == x \in Nat
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
