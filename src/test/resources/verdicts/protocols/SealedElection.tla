---- MODULE SealedElection ----
\* expect: proved
\* near miss: ASSUME \A Q, R \in Quorums : Q \cap R # {} ~> ASSUME TRUE
\* Each node has a quorum, and each two quorums have a node: together they are a matching loop.
CONSTANTS Nodes, Quorums
ASSUME Quorums \subseteq SUBSET Nodes /\ Quorums # {}
ASSUME \A Q, R \in Quorums : Q \cap R # {}
VARIABLES votes, elected, sealed
Init == votes = [n \in Nodes |-> {}] /\ elected = {} /\ sealed = {}
Vote(v, n) == /\ \A other \in Nodes : v \notin votes[other]
              /\ votes' = [votes EXCEPT ![n] = @ \cup {v}]
              /\ UNCHANGED <<elected, sealed>>
Win(n) == /\ \E Q \in Quorums : Q \subseteq votes[n]
          /\ elected' = elected \cup {n}
          /\ UNCHANGED <<votes, sealed>>
Seal(n) == n \in elected /\ sealed' = sealed \cup {n} /\ UNCHANGED <<votes, elected>>
Next == \E v, n \in Nodes : Vote(v, n) \/ Win(n) \/ Seal(n)
TypeOK == votes \in [Nodes -> SUBSET Nodes] /\ elected \subseteq Nodes /\ sealed \subseteq Nodes
Backed(S) == \A n \in Nodes : \E Q \in Quorums : n \in S => Q \subseteq votes[n]
OneVote == \A v, m, n \in Nodes : v \in votes[m] /\ v \in votes[n] => m = n
Inv == TypeOK /\ Backed(elected) /\ Backed(sealed) /\ OneVote /\ \A m, n \in sealed : m = n
THEOREM Init /\ [][Next]_<<votes, elected, sealed>> => []Inv
====
