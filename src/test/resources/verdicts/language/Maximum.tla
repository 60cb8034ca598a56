------------------------------- MODULE Maximum ------------------------------
\* expect: proved
\* A finite set that is not empty has a maximum to choose.
\* near miss: m >= other ~> m <= other
EXTENDS Naturals, FiniteSets
VARIABLES seen, top
Max(S) == CHOOSE m \in S : \A other \in S : m >= other
Init == seen = {0} /\ top = 0
Next == \E n \in Nat : seen' = seen \cup {n} /\ top' = Max(seen')
Inv == seen \subseteq Nat /\ IsFiniteSet(seen) /\ top \in seen /\ \A n \in seen : n <= top
Spec == Init /\ [][Next]_<<seen, top>>
THEOREM Spec => []Inv
=============================================================================
