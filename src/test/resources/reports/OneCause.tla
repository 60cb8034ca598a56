\* induct check OneCause.tla --inv Counted
---- MODULE OneCause ----
EXTENDS Naturals
CONSTANTS Door, wide, tall
VARIABLE n
Init == n = 0
Walk == \E d \in Door : wide[d] = 1 /\ n' = n + 1
Ride == \E d \in Door : wide[d] = 2 /\ n' = n + 2
Drive == \E d \in Door : wide[d] = 3 /\ tall[d] = 3 /\ n' = n + 3
Fly == n < 0 /\ n' = 0
Swim == n + 1 = 0 /\ n' = 0
Next == Walk \/ Ride \/ Drive \/ Fly \/ Swim
Counted == n \in Nat
====
