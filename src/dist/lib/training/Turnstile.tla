----------------------------- MODULE Turnstile -----------------------------
(* The invariant is too weak on purpose: counterexamples need classes too.  *)
EXTENDS Naturals

CONSTANT N
ASSUME N \in Nat

Proc == 1..N

VARIABLES pc, inside, free
vars == <<pc, inside, free>>

Init == pc = [p \in Proc |-> "out"] /\ inside = {} /\ free = TRUE

Enter(p) == /\ free /\ free' = FALSE
            /\ inside' = inside \cup {p}
            /\ pc' = [pc EXCEPT ![p] = "in"]

Next == \E p \in Proc : Enter(p)
Spec == Init /\ [][Next]_vars

TypeOK == pc \in [Proc -> {"in", "out"}] /\ inside \subseteq Proc /\ free \in BOOLEAN
Alone == \A p \in inside : \A q \in Proc \ {p} : pc[q] # "in" \/ q < p
Inv == TypeOK /\ Alone

THEOREM Spec => []Inv
=============================================================================
