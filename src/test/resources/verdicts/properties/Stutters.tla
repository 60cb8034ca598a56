---- MODULE Stutters ----
\* A step that leaves the mapping alone implements stuttering, and any other must be an abstract step.
\* expect: proved
\* near miss: Prepare == ready' = TRUE /\ UNCHANGED x ~> Prepare == ready' = TRUE /\ x' = x - 1
\* near miss: Init == x = 0 ~> Init == x = 1
EXTENDS Integers
VARIABLES x, ready
Init == x = 0 /\ ready = FALSE
Prepare == ready' = TRUE /\ UNCHANGED x
Count == ready /\ ready' = FALSE /\ x' = x + 1
Spec == Init /\ [][Prepare \/ Count]_<<x, ready>>
C == INSTANCE Counter WITH n <- x, Step <- 1
THEOREM Spec => [](x \in Int /\ ready \in BOOLEAN)
THEOREM Spec => C!Spec
====
