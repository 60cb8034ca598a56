\* induct check WellTyped.tla --inv Low
---- MODULE WellTyped ----
EXTENDS Naturals
VARIABLES shelf, crate
Init == shelf = 0 /\ crate = 7
Unpack == shelf' = crate /\ UNCHANGED crate
Repack == crate' = 0 /\ UNCHANGED shelf
Next == Unpack \/ Repack
Low == shelf \in 0..5
====
