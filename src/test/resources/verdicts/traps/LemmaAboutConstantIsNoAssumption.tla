---- MODULE LemmaAboutConstantIsNoAssumption ----
\* expect: refuted
\* The lemma is only claimed, so N may be 0.
EXTENDS Integers
CONSTANT N
ASSUME N \in Nat
VARIABLE x
LEMMA Positive == N > 0
Init == x = N
Next == UNCHANGED x
Inv == x \in Nat \ {0}
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
