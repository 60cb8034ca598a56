---- MODULE FreshValueMayBeNegative ----
\* expect: refuted
\* A value outside Nat may be -1.
EXTENDS Integers
VARIABLE x
None == CHOOSE v : v \notin Nat
Init == x = None
Next == UNCHANGED x
Inv == x # -1
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
