------------------------------- MODULE Window -------------------------------
(***************************************************************************)
(* An instance whose proofs are in the cache by now, an action that gets a *)
(* warning, and a theorem that is not checked.                             *)
(***************************************************************************)
EXTENDS Integers

CONSTANTS N, Value
ASSUME N \in Nat \ {0}

VARIABLES pc, ticket, issued, serving, waiting, written, log

Queue == INSTANCE Tickets

Rewind == serving < 0 /\ serving' = 0 /\ UNCHANGED <<pc, ticket, issued, waiting, written, log>>
Spec == Queue!Init /\ [][Queue!Next \/ Rewind]_Queue!vars

THEOREM Spec => []Queue!Inv
THEOREM Spec => Queue!Spec
=============================================================================
