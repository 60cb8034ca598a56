---- MODULE PrimaryIsBackup ----
\* expect: refuted
\* Nothing keeps Primary and Backup apart, so stopping one may stop the other.
EXTENDS Integers
CONSTANTS Nodes, Primary, Backup
ASSUME Primary \in Nodes /\ Backup \in Nodes
VARIABLE up
Init == up = [n \in Nodes |-> TRUE]
Next == up' = [up EXCEPT ![Primary] = FALSE]
Inv == up \in [Nodes -> BOOLEAN] /\ up[Backup]
Spec == Init /\ [][Next]_up
THEOREM Spec => []Inv
====
