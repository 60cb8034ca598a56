---- MODULE QuotientRoundsDown ----
\* expect: refuted
\* Halving -1 gives -1, where rounding towards zero would give 0.
EXTENDS Integers
VARIABLE x
Init == x = -1
Next == x' = (x \div 2) - 1
Inv == x = -1
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
