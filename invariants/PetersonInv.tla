---------------------------- MODULE PetersonInv ----------------------------
(* The invariants 1P to 3P of section 3.3 of Alberto Ercolani's thesis "Proving
   the Filter-Lock Correct in PVS". *)
EXTENDS Peterson

Labels == {"pcIdle", "pc1", "pc2", "pc3", "pc4", "pc5", "pc6"}

TypeOK ==
  /\ pc \in [Procs -> Labels]
  /\ level \in [Procs -> BOOLEAN]
  /\ victim \in Procs

\* The flag is up from the request to the release.
1P == \A p \in Procs : pc[p] \in {"pc2", "pc3", "pc4", "pc5"} <=> level[p]

\* If one process is inside and the other waits, the first is not the victim.
2P ==
  \A p, q \in Procs :
    pc[p] = "pc5" /\ pc[q] \in {"pc3", "pc4"} /\ p # q => victim # p

\* Mutual exclusion. 1P and 2P do not imply it, but they make it inductive.
3P == \A p, q \in Procs : ~(pc[p] = "pc5" /\ pc[q] = "pc5" /\ p # q)

Inv == TypeOK /\ 1P /\ 2P /\ 3P

\* The thesis's Lemma 1P, which is not its Invariant 1P: a step of q changes
\* nothing that belongs to p.
SuspendedProcess ==
  [][\A p, q \in Procs :
       Step(q) /\ p # q => pc'[p] = pc[p] /\ level'[p] = level[p]]_vars

THEOREM Spec => []Inv
THEOREM Spec => []3P
THEOREM Spec => SuspendedProcess
=============================================================================
