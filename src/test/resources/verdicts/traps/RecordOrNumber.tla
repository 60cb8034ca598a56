---- MODULE RecordOrNumber ----
\* expect: proved
\* A record is tested against each side of the union, Nat included.
EXTENDS Integers
VARIABLE x
Init == x = [value |-> 0]
Next == x' = 1
Inv == x \in Nat \cup [value : Nat]
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
