--------------------------- MODULE CountedFamily ---------------------------
\* expect: proved
\* near miss: Cardinality(seats[r]) <= 1 ~> Cardinality(seats[r]) <= 2
\* near miss: + Cardinality(Guest \ seats[r]) = ~> + Cardinality(Guest \ seats[r]) <
EXTENDS Integers, FiniteSets
CONSTANTS Guest, Room
ASSUME IsFiniteSet(Guest)
VARIABLE seats
Init == seats = [r \in Room |-> {}]
Next == \E r \in Room, g \in Guest : seats' = [seats EXCEPT ![r] = {g}]
Spec == Init /\ [][Next]_seats
Inv == seats \in [Room -> SUBSET Guest] /\ \A r \in Room : Cardinality(seats[r]) <= 1

\* This speaks of no size, so nothing in it names the set to count.
Alone == \A r \in Room : \A g, h \in seats[r] : g = h
Complement ==
  \A r \in Room : Cardinality(seats[r]) + Cardinality(Guest \ seats[r]) = Cardinality(Guest)
THEOREM Spec => []Inv
THEOREM Inv => Alone
THEOREM Inv => Complement
=============================================================================
