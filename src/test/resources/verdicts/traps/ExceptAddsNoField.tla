---- MODULE ExceptAddsNoField ----
\* expect: proved
\* An update of a field that the record lacks does not add the field.
EXTENDS Integers
VARIABLE r
Init == r = [id |-> 1]
Next == r' = [r EXCEPT !.extra = 2]
Inv == r \in [id : {1}]
Spec == Init /\ [][Next]_r
THEOREM Spec => []Inv
====
