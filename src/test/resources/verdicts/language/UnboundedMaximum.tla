-------------------------- MODULE UnboundedMaximum --------------------------
\* expect: not-proved
\* An infinite set need not have a maximum.
EXTENDS Naturals
VARIABLE top
Init == top = 0
Next == top' = CHOOSE m \in Nat : \A other \in Nat : m >= other
Inv == top \in Nat
Spec == Init /\ [][Next]_top
THEOREM Spec => []Inv
=============================================================================
