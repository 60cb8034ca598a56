--------------------------- MODULE DerivedConjunct --------------------------
\* expect: proved
\* The last conjunct follows from those before it.
\* near miss: level[i] < level[i + 1] ~> level[i] <= level[i + 1]
EXTENDS Naturals
CONSTANT N
ASSUME N \in Nat
VARIABLE level
Rising(f) == \A i \in 0..(N - 1) : f[i] < f[i + 1]
Init == level = [i \in 0..N |-> i]
Next == level' \in [0..N -> Nat] /\ (\A i \in 0..(N - 1) : level[i] < level[i + 1])'
Inv == /\ level \in [0..N -> Nat]
       /\ Rising(level)
       /\ \A i \in 0..N : level[i] >= i
Spec == Init /\ [][Next]_level
THEOREM Spec => []Inv
=============================================================================
