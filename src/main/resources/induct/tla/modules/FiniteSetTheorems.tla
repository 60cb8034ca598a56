---- MODULE FiniteSetTheorems ----
\* Stands in for the TLAPS library of this name. Proofs are not read, so it has no theorems.
EXTENDS FiniteSets, Functions, Sequences, WellFoundedInduction

FiniteSubsetsOf(S) == {T \in SUBSET S : IsFiniteSet(T)}
StrictSubsetOrdering(S) == {p \in (SUBSET S) \X (SUBSET S) : p[1] \subseteq p[2] /\ p[1] # p[2]}
====
