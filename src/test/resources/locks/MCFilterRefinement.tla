------------------------- MODULE MCFilterRefinement -------------------------
EXTENDS FilterRefinement

SmallNat == 0..N
Refines == Coarse!Spec
=============================================================================
