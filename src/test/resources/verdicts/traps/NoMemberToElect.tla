---- MODULE NoMemberToElect ----
\* expect: refuted
\* Nodes may be empty, and then no node is a candidate.
EXTENDS Integers
CONSTANT Nodes
VARIABLE candidates
Init == candidates = Nodes
Next == UNCHANGED candidates
Inv == candidates \subseteq Nodes /\ \E n \in Nodes : n \in candidates
Spec == Init /\ [][Next]_candidates
THEOREM Spec => []Inv
====
