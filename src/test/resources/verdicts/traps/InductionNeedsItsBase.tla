---- MODULE InductionNeedsItsBase ----
\* expect: refuted
\* Each lamp is lit if the one before it is, but nothing lights the first.
EXTENDS Integers
CONSTANT N
ASSUME N \in Nat
VARIABLE lit
Init == lit \in [0..N -> BOOLEAN] /\ \A n \in 1..N : lit[n - 1] => lit[n]
Next == UNCHANGED lit
Inv == lit \in [0..N -> BOOLEAN] /\ \A n \in 0..N : lit[n]
Spec == Init /\ [][Next]_lit
THEOREM Spec => []Inv
====
