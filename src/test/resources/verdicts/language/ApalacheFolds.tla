---- MODULE ApalacheFolds ----
\* ApaFoldSet starts with the member that CHOOSE picks, and still has a closed form and a type.
\* expect: proved
\* near miss: {3, 4})[1] ~> {3, 4})[2]
\* near miss: total + n ~> total + 1
EXTENDS Integers, Sequences, FiniteSets, Apalache
VARIABLES seen, total, top
Plus(a, b) == a + b
Larger(a, b) == IF a > b THEN a ELSE b
Init == seen = {} /\ total = 0 /\ top = 0
Next == \E n \in Nat \ seen :
  seen' = seen \cup {n} /\ total' = total + n /\ top' = ApaFoldSet(Larger, 0, seen)
Spec == Init /\ [][Next]_<<seen, total, top>>
Inv ==
  /\ seen \subseteq Nat /\ IsFiniteSet(seen) /\ top \in Nat
  /\ total = ApaFoldSet(Plus, 0, seen)
  /\ ApaFoldSet(Append, <<>>, {3, 4})[1] = CHOOSE n \in {3, 4} : TRUE
THEOREM Spec => []Inv
====
