---- MODULE InfiniteSetDoesNotGrow ----
\* expect: refuted
\* The cardinality of an infinite set is unspecified, so adding a member need not add one to
\* it.
EXTENDS Integers, FiniteSets
VARIABLE x
Init == x = Cardinality(Nat \cup {-1})
Next == UNCHANGED x
Inv == x = Cardinality(Nat) + 1
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
