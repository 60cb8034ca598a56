----------------------------- MODULE MCPeterson -----------------------------
EXTENDS PetersonInv

\* False if the critical section is reachable.
NobodyEnters == \A p \in Procs : pc[p] # "pc5"
=============================================================================
