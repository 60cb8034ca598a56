----------------------------- MODULE MCBoulanger ----------------------------
EXTENDS BoulangerInv

SmallNat == 0..3
SmallTickets == \A p \in Procs : num[p] < 3

\* False if the critical section is reachable.
NobodyEnters == \A p \in Procs : pc[p] # "cs"
=============================================================================
