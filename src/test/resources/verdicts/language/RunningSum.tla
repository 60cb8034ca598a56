----------------------------- MODULE RunningSum -----------------------------
\* expect: proved
\* A total follows a fold over a growing set.
\* near miss: \in Item \ taken ~> \in Item
EXTENDS Integers, FiniteSets, FiniteSetsExt
CONSTANTS Item, Weight
ASSUME IsFiniteSet(Item) /\ Weight \in [Item -> Nat]
VARIABLES taken, total
Init == taken = {} /\ total = 0
Next == \E i \in Item \ taken : taken' = taken \cup {i} /\ total' = total + Weight[i]
Inv == taken \subseteq Item /\ total = FoldSet(LAMBDA i, sum : Weight[i] + sum, 0, taken)
Spec == Init /\ [][Next]_<<taken, total>>
THEOREM Spec => []Inv
=============================================================================
