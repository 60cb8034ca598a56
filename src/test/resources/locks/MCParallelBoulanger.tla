------------------------ MODULE MCParallelBoulanger -------------------------
EXTENDS ParallelBoulangerInv

SmallNat == 0..3
SmallTickets == \A p \in Procs : num[p] < 3

\* False if the critical section is reachable.
NobodyEnters == \A p \in Procs : pc[p] # "cs"

\* False if two examinations by one process overlap.
OneAtATime == \A p \in Procs : \A q, r \in watched[p] : q = r
OnlyTheLastMoves == \A p \in Procs \ {N} : pc[p] = "ncs"
=============================================================================
