------------------------------ MODULE MCFilter ------------------------------
EXTENDS FilterInv

SmallNat == 0..N

Lemmas == INSTANCE FilterLemmas
StepLemmas ==
  Lemmas!SuspendedWinner /\ Lemmas!SuspendedCompetitor /\ Lemmas!SuspendedProcess

\* False if the critical section is reachable.
NobodyEnters == \A p \in Procs : pc[p] # "pc11"
=============================================================================
