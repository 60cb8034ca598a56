\* induct check IllTyped.tla --inv Stocked
---- MODULE IllTyped ----
EXTENDS Naturals
VARIABLES shelf, crate, door
Init == shelf = 0 /\ crate = 0 /\ door = "shut"
Pack == crate' = shelf + 1 /\ door' = "open" /\ UNCHANGED shelf
Unpack == door = "open" /\ shelf' = crate /\ UNCHANGED <<crate, door>>
Next == Pack \/ Unpack
Stocked == shelf \in Nat
====
