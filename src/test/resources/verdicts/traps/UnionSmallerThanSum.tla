---- MODULE UnionSmallerThanSum ----
\* expect: refuted
\* Readers and Writers may share a member, who is then counted once.
EXTENDS Integers, FiniteSets
CONSTANTS Readers, Writers
ASSUME IsFiniteSet(Readers) /\ IsFiniteSet(Writers)
VARIABLE seats
Init == seats = Cardinality(Readers) + Cardinality(Writers)
Next == UNCHANGED seats
Inv == seats = Cardinality(Readers \cup Writers)
Spec == Init /\ [][Next]_seats
THEOREM Spec => []Inv
====
