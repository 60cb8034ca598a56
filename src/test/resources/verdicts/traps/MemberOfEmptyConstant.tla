---- MODULE MemberOfEmptyConstant ----
\* expect: vacuous
\* No set is both empty and inhabited.
EXTENDS Integers
CONSTANTS Nodes, Leader
ASSUME Leader \in Nodes
ASSUME \A n \in Nodes : n # n
VARIABLE x
Init == x = 0
Next == x' = x + 1
Inv == x \in Nat
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
