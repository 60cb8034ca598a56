---- MODULE FoldsTheorems ----
\* Stands in for the TLAPS library of this name. Proofs are not read, so it has no theorems.
EXTENDS Folds, FiniteSets
====
