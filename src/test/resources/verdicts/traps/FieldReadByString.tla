---- MODULE FieldReadByString ----
\* expect: proved
\* A record is a function on strings, so it can be updated at a name that is computed.
EXTENDS Integers
VARIABLE r
Init == r = [left |-> 0, right |-> 0]
Next == \E side \in DOMAIN r : r' = [r EXCEPT ![side] = @ + 1]
Inv == r \in [{"left", "right"} -> Nat] /\ r.left >= 0
Spec == Init /\ [][Next]_r
THEOREM Spec => []Inv
====
