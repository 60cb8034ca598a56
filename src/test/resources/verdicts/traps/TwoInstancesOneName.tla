---- MODULE TwoInstancesOneName ----
\* expect: refuted
\* Two instances have one name and one text, but the second bound does not hold.
EXTENDS Integers
VARIABLE x
---- MODULE Bound ----
CONSTANT K
Holds == x \in 0..K
====
Init == x = 5
Next == UNCHANGED x
Spec == Init /\ [][Next]_x
Loose == LET B == INSTANCE Bound WITH K <- 9 IN B!Holds
Tight == LET B == INSTANCE Bound WITH K <- 1 IN B!Holds
THEOREM Spec => []Loose
THEOREM Spec => []Tight
====
