-------------------------- MODULE PartialFunctions --------------------------
\* expect: proved
\* A table gains and loses keys.
\* near miss: live \ {k} ~> live
EXTENDS Naturals, TLC
CONSTANT Key
VARIABLES table, live
Init == table = [k \in {} |-> 0] /\ live = {}
Put(k) == table' = (k :> 1) @@ table /\ live' = live \cup {k}
Drop(k) == table' = [j \in DOMAIN table \ {k} |-> table[j]] /\ live' = live \ {k}
Next == \E k \in Key : Put(k) \/ Drop(k)
Inv == live \subseteq Key /\ table \in [live -> Nat]
Spec == Init /\ [][Next]_<<table, live>>
THEOREM Spec => []Inv
=============================================================================
