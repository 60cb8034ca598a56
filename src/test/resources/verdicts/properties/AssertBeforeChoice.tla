---- MODULE AssertBeforeChoice ----
\* The set that a later conjunct chooses from is no guard of the assertion.
\* expect: proved
\* near miss: Start == queue = {1} ~> Start == queue = {}
EXTENDS TLC
VARIABLES queue, logged
Start == queue = {1}
Init == Start /\ logged = FALSE
Log == Assert(queue # {}, "empty") /\ logged' = TRUE
Keep(p) == queue' = {p}
Skip(p) == queue' = queue
Next == Log /\ \E p \in queue : Keep(p) \/ Skip(p)
Spec == Init /\ [][Next]_<<queue, logged>>
Inv == Start /\ logged \in BOOLEAN
THEOREM Spec => []Inv
====
