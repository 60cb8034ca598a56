---------------------------- MODULE FilterLemmas ----------------------------
(* Lemmas 1F, 2F and 3F of Alberto Ercolani's thesis "Proving the Filter-Lock
   Correct in PVS", which are not its invariants of those numbers: a step of q
   does not make p a winner or a competitor, nor move it. `--all` proves them. *)
EXTENDS Filter

Thesis == INSTANCE FilterInv

TypeOK == Thesis!TypeOK

SuspendedWinner ==
  [][\A p, q \in Procs, j \in Nat :
       Step(q) /\ p # q /\ Thesis!winner(p, j)' => Thesis!winner(p, j)]_vars

SuspendedCompetitor ==
  [][\A p, q \in Procs, j \in Nat :
       Step(q) /\ p # q /\ Thesis!comp(p, j)' => Thesis!comp(p, j)]_vars

SuspendedProcess ==
  [][\A p, q \in Procs : Step(q) /\ p # q => pc'[p] = pc[p]]_vars

THEOREM Spec => []TypeOK
THEOREM Spec => SuspendedWinner
THEOREM Spec => SuspendedCompetitor
THEOREM Spec => SuspendedProcess
=============================================================================
