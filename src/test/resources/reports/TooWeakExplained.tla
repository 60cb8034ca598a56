\* induct check TooWeakExplained.tla --inv TypeOK,Mutex --explain
---- MODULE TooWeakExplained ----
CONSTANT Proc
VARIABLES inside, free
Init == inside = {} /\ free = TRUE
Enter(p) == free /\ free' = FALSE /\ inside' = inside \cup {p}
Leave(p) == p \in inside /\ free' = TRUE /\ inside' = inside \ {p}
Next == \E p \in Proc : Enter(p) \/ Leave(p)
Spec == Init /\ [][Next]_<<inside, free>>
TypeOK == inside \subseteq Proc /\ free \in BOOLEAN
Mutex == \A p, q \in inside : p = q
====
