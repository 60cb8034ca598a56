\* induct check Misspelt.tla --inv Small
---- MODULE Misspelt ----
EXTENDS Naturals
VARIABLE count
Init == count = 0
Next == count' = count
Spec == Init /\ [][Next]_count
Small == count ∈ Nat ∧ cuont ≤ 3
====
