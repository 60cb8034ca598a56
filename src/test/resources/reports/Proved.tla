\* induct check Proved.tla --inv TypeOK,Mutex,Held --implies Exclusive
---- MODULE Proved ----
CONSTANT Proc
VARIABLES inside, free
Init == inside = {} /\ free = TRUE
Enter(p) == free /\ free' = FALSE /\ inside' = inside \cup {p}
Leave(p) == p \in inside /\ free' = TRUE /\ inside' = inside \ {p}
Next == \E p \in Proc : Enter(p) \/ Leave(p)
Spec == Init /\ [][Next]_<<inside, free>>
TypeOK == inside \subseteq Proc /\ free \in BOOLEAN
Mutex == \A p, q \in inside : p = q
Held == inside # {} => ~free
Exclusive == \A p, q \in Proc : p # q => ~({p, q} \subseteq inside)
====
