----------------------------- MODULE Majorities -----------------------------
\* expect: proved
\* Two majorities of one set meet.
\* near miss: > Cardinality(Node) ~> >= Cardinality(Node)
EXTENDS Naturals, FiniteSets
CONSTANT Node
ASSUME IsFiniteSet(Node)
VARIABLES yes, no
IsMajority(S) == 2 * Cardinality(S) > Cardinality(Node)
Init == yes = {} /\ no = {}
Next == \E n \in Node \ (yes \cup no) : \/ yes' = yes \cup {n} /\ no' = no
                                        \/ no' = no \cup {n} /\ yes' = yes
Inv == yes \subseteq Node /\ no \subseteq Node /\ yes \cap no = {} /\ ~(IsMajority(yes) /\ IsMajority(no))
Spec == Init /\ [][Next]_<<yes, no>>
THEOREM Spec => []Inv
=============================================================================
