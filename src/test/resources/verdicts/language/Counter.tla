------------------------------- MODULE Counter ------------------------------
\* A part of Instances.
EXTENDS Naturals
CONSTANT Limit
VARIABLE n
Up == n < Limit /\ n' = n + 1
Bounded == n \in 0..Limit
=============================================================================
