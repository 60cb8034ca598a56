----------------------------- MODULE LockServer -----------------------------
\* expect: proved
(* A server hands one lock to its clients over a network that reorders
   messages. Every relation is a Boolean-valued function. *)
CONSTANT Node

VARIABLE lock_msg, grant_msg, unlock_msg, holds_lock, server_holds_lock

vars == <<lock_msg,grant_msg,unlock_msg,holds_lock,server_holds_lock>>

SendLock(n) ==
    /\ lock_msg' = [lock_msg EXCEPT ![n] = TRUE]
    /\ UNCHANGED <<grant_msg,unlock_msg,holds_lock,server_holds_lock>>

RecvLock(n) ==
    /\ server_holds_lock
    /\ lock_msg[n]
    /\ server_holds_lock' = FALSE
    /\ lock_msg' = [k \in Node |-> lock_msg[k] /\ k # n]
    /\ grant_msg' = [grant_msg EXCEPT ![n] = TRUE]
    /\ UNCHANGED <<unlock_msg,holds_lock>>

RecvGrant(n) ==
    /\ grant_msg[n]
    /\ grant_msg' = [k \in Node |-> grant_msg[k] /\ k # n]
    /\ holds_lock' = [holds_lock EXCEPT ![n] = TRUE]
    /\ UNCHANGED <<lock_msg,unlock_msg,server_holds_lock>>

Unlock(n) ==
    /\ holds_lock[n]
    /\ holds_lock' = [k \in Node |-> holds_lock[k] /\ k # n]
    /\ unlock_msg' = [k \in Node |-> unlock_msg[k] \/ k = n]
    /\ UNCHANGED <<lock_msg,grant_msg,server_holds_lock>>

RecvUnlock(n) ==
    /\ unlock_msg[n] = TRUE
    /\ unlock_msg' = [unlock_msg EXCEPT ![n] = FALSE]
    /\ server_holds_lock'  = TRUE
    /\ UNCHANGED <<lock_msg,grant_msg,holds_lock>>

Init ==
    /\ lock_msg = [n \in Node |-> FALSE]
    /\ grant_msg = [n \in Node |-> FALSE]
    /\ unlock_msg = [n \in Node |-> FALSE]
    /\ holds_lock = [n \in Node |-> FALSE]
    /\ server_holds_lock = TRUE

Next ==
    \/ \E n \in Node : SendLock(n)
    \/ \E n \in Node : RecvLock(n)
    \/ \E n \in Node : RecvGrant(n)
    \/ \E n \in Node : Unlock(n)
    \/ \E n \in Node : RecvUnlock(n)

Spec == Init /\ [][Next]_vars

TypeOK ==
    /\ lock_msg \in [Node -> BOOLEAN]
    /\ grant_msg \in [Node -> BOOLEAN]
    /\ unlock_msg \in [Node -> BOOLEAN]
    /\ holds_lock \in [Node -> BOOLEAN]
    /\ server_holds_lock \in BOOLEAN

Mutex == \A x,y \in Node : (holds_lock[x] /\ holds_lock[y]) => (x = y)

AtMostOne(r) == \A x,y \in Node : r[x] /\ r[y] => x = y
Apart(r, s) == \A x,y \in Node : ~r[x] \/ ~s[y]

IndInv ==
    /\ TypeOK
    /\ Mutex
    /\ AtMostOne(grant_msg)
    /\ AtMostOne(unlock_msg)
    /\ Apart(grant_msg, holds_lock)
    /\ Apart(grant_msg, unlock_msg)
    /\ Apart(holds_lock, unlock_msg)
    /\ server_holds_lock => ~\E n \in Node : grant_msg[n] \/ holds_lock[n] \/ unlock_msg[n]

THEOREM Spec => []IndInv
THEOREM Spec => []Mutex
=============================================================================
