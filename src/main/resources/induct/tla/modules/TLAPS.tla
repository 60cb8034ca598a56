---- MODULE TLAPS ----
\* Stands in for the module of TLAPS that names its provers. Proofs are not read.
====
