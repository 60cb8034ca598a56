----------------------------- MODULE MixedValues ----------------------------
\* expect: proved
\* A slot holds a number or a value that is none.
\* near miss: slot # None /\ ~> slot = None /\
EXTENDS Naturals
VARIABLES slot, last
None == CHOOSE v : v \notin Nat
Init == slot = None /\ last = 0
Fill == slot' \in Nat /\ UNCHANGED last
Drain == slot # None /\ last' = slot /\ slot' = None
Next == Fill \/ Drain
Inv == slot \in Nat \cup {None} /\ last \in Nat
Spec == Init /\ [][Next]_<<slot, last>>
THEOREM Spec => []Inv
=============================================================================
