\* induct check FalseLemma.tla
---- MODULE FalseLemma ----
EXTENDS Integers
VARIABLE stock
Init == stock = 2
Next == stock > 0 /\ stock' = stock - 1
Spec == Init /\ [][Next]_stock
TypeOK == stock \in -1..2
Inv == TypeOK /\ stock # -1
NoDebt == stock >= 0
THEOREM Inv /\ [Next]_stock => Inv'
THEOREM Solvent == TypeOK => NoDebt
THEOREM SellsOut == Spec /\ WF_stock(Next) => <>(stock = 0)
THEOREM 2 \in Nat
====
