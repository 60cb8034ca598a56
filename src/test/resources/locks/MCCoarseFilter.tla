--------------------------- MODULE MCCoarseFilter ---------------------------
EXTENDS CoarseFilterInv

\* False if the critical section is reachable.
NobodyEnters == \A p \in Procs : pc[p] # "pc5"
=============================================================================
