-------------------------- MODULE MCMCSRefinement ---------------------------
EXTENDS MCSRefinement

FewArrivals == tail <= 4
Refines == Source!Spec
=============================================================================
