\* induct check Fixed.tla --config Fixed.cfg --fixed
---- MODULE Fixed ----
EXTENDS Naturals
CONSTANT N
VARIABLE x
Init == x = 0
Next == x < N /\ x' = x + 1
Spec == Init /\ [][Next]_x
Small == x \in 0..3
====
