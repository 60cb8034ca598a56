\* induct check DeadAction.tla --inv Small
---- MODULE DeadAction ----
EXTENDS Naturals
VARIABLE x
Init == x = 0
Count == x < 3 /\ x' = x + 1
Reset == x > 3 /\ x' = 0
Next == Count \/ Reset
Spec == Init /\ [][Next]_x
Small == x \in 0..3
====
