---- MODULE InnerAtIsInnerValue ----
\* expect: proved
\* The @ of the inner EXCEPT is the old spare, and the one before it is the old record.
EXTENDS Integers
VARIABLE r
Init == r = [box |-> [spare |-> 0, used |-> 9]]
Next == r' = [r EXCEPT !.box = [@ EXCEPT !.spare = @ + 1]]
Inv == r \in [box : [spare : Nat, used : {9}]]
Spec == Init /\ [][Next]_r
THEOREM Spec => []Inv
====
