---- MODULE PairIsFunctionOnTwo ----
\* expect: proved
\* A function on 1..2 is a pair, and so a member of the product.
EXTENDS Integers
VARIABLE p
Init == p = [i \in 1..2 |-> i]
Next == p' = [i \in {2, 1} |-> p[3 - i]]
Inv == p \in Nat \X Nat
Spec == Init /\ [][Next]_p
THEOREM Spec => []Inv
====
