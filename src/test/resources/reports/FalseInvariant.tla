\* induct check FalseInvariant.tla --inv TypeOK,Mutex --explain
---- MODULE FalseInvariant ----
VARIABLES pc, taken
Proc == {1, 2}
Init == pc = [p \in Proc |-> "idle"] /\ taken = FALSE
Test(p) == pc[p] = "idle" /\ ~taken /\ pc' = [pc EXCEPT ![p] = "set"] /\ UNCHANGED taken
Set(p) == pc[p] = "set" /\ taken' = TRUE /\ pc' = [pc EXCEPT ![p] = "cs"]
Next == \E p \in Proc : Test(p) \/ Set(p)
Spec == Init /\ [][Next]_<<pc, taken>>
TypeOK == pc \in [Proc -> {"idle", "set", "cs"}] /\ taken \in BOOLEAN
Mutex == ~(pc[1] = "cs" /\ pc[2] = "cs")
====
