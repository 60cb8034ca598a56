------------------------ MODULE MCDeconstructedBakery -----------------------
EXTENDS DeconstructedBakeryInv

SmallNat == 0..3

\* False if the critical section is reachable.
NobodyEnters == \A p \in ProcIds : pc[p] # "cs"
=============================================================================
