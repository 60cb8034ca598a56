-------------------------------- MODULE MCMCS -------------------------------
EXTENDS MCSInv

FewArrivals == tail <= 3

\* False if the critical section is reachable.
NobodyEnters == \A p \in Procs : pc[p] # "cs"
=============================================================================
