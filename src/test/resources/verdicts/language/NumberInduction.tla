--------------------------- MODULE NumberInduction --------------------------
\* expect: proved
\* That every cell is set follows from each setting the next only by induction.
\* near miss: cell[0] /\ ~> cell[N] /\
EXTENDS Naturals
CONSTANT N
ASSUME N \in Nat
VARIABLES cell, done
Init == cell \in [0..N -> BOOLEAN] /\ done = FALSE
Next == cell[0] /\ (\A i \in 1..N : cell[i - 1] => cell[i]) /\ done' = TRUE /\ UNCHANGED cell
Inv == cell \in [0..N -> BOOLEAN] /\ done \in BOOLEAN /\ (done => \A i \in 0..N : cell[i])
Spec == Init /\ [][Next]_<<cell, done>>
THEOREM Spec => []Inv
=============================================================================
