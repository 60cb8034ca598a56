------------------------------ MODULE MCFilter ------------------------------
EXTENDS FilterInv

SmallNat == 0..N

\* False if the critical section is reachable.
NobodyEnters == \A p \in Procs : pc[p] # "pc11"
=============================================================================
