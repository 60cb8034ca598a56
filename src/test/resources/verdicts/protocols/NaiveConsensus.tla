--------------------------- MODULE NaiveConsensus ---------------------------
\* expect: proved
(***************************************************************************)
(* Nodes ask for votes.  One that has collected the votes of a quorum      *)
(* becomes the leader, and a leader decides one value.                     *)
(***************************************************************************)
CONSTANT Node
CONSTANT Quorum
CONSTANT Value

ASSUME QuorumAssumption == /\ \A Q \in Quorum : Q \subseteq Node
                           /\ \A Q, R \in Quorum : Q \cap R # {}

VARIABLE vote_request_msg
VARIABLE voted
VARIABLE vote_msg
VARIABLE votes
VARIABLE leader
VARIABLE decided

vars == <<vote_request_msg, voted, vote_msg, votes, leader, decided>>

SendRequestVote(src, dst) ==
    /\ vote_request_msg' = [vote_request_msg EXCEPT ![<<src, dst>>] = TRUE]
    /\ UNCHANGED <<voted, vote_msg, votes, leader, decided>>

\* The request may stay in the network.
SendVote(src, dst) ==
    /\ ~voted[src]
    /\ vote_request_msg[dst, src]
    /\ vote_msg' = vote_msg \cup {<<src, dst>>}
    /\ voted' = [voted EXCEPT ![src] = TRUE]
    /\ \E stays \in BOOLEAN :
          vote_request_msg' = [vote_request_msg EXCEPT ![dst, src] = stays]
    /\ UNCHANGED <<votes, leader, decided>>

RecvVote(n, sender) ==
    /\ <<sender, n>> \in vote_msg
    /\ votes' = [votes EXCEPT ![n] = votes[n] \cup {sender}]
    /\ UNCHANGED <<vote_request_msg, voted, vote_msg, leader, decided>>

BecomeLeader(n, Q) ==
    /\ Q \subseteq votes[n]
    /\ leader' = [leader EXCEPT ![n] = TRUE]
    /\ UNCHANGED <<vote_request_msg, voted, vote_msg, votes, decided>>

Decide(n, v) ==
    /\ leader[n]
    /\ decided[n] = {}
    /\ decided' = [decided EXCEPT ![n] = @ \cup {v}]
    /\ UNCHANGED <<vote_request_msg, voted, vote_msg, votes, leader>>

Init ==
    /\ vote_request_msg = [s, d \in Node |-> FALSE]
    /\ voted = [n \in Node |-> FALSE]
    /\ vote_msg = {}
    /\ votes = [n \in Node |-> {}]
    /\ leader = [n \in Node |-> FALSE]
    /\ decided = [n \in Node |-> {}]

Next ==
    \/ \E i, j \in Node : SendRequestVote(i, j) \/ SendVote(i, j) \/ RecvVote(i, j)
    \/ \E i \in Node, Q \in Quorum : BecomeLeader(i, Q)
    \/ \E i \in Node, v \in Value : Decide(i, v)

Spec == Init /\ [][Next]_vars

TypeOK ==
    /\ vote_request_msg \in [Node \X Node -> BOOLEAN]
    /\ voted \in [Node -> BOOLEAN]
    /\ vote_msg \subseteq Node \X Node
    /\ votes \in [Node -> SUBSET Node]
    /\ leader \in [Node -> BOOLEAN]
    /\ decided \in [Node -> SUBSET Value]

Safety == \A n1, n2 \in Node, v1, v2 \in Value :
              (v1 \in decided[n1] /\ v2 \in decided[n2]) => (v1 = v2)

Ind ==
    /\ TypeOK
    /\ Safety
    /\ \A i, j \in Node : <<i, j>> \in vote_msg => voted[i]
    /\ \A i, j, k \in Node : {<<i, j>>, <<i, k>>} \subseteq vote_msg => j = k
    /\ \A i \in Node : \A j \in votes[i] : <<j, i>> \in vote_msg
    /\ \A i \in Node : leader[i] => \E Q \in Quorum : Q \subseteq votes[i]
    /\ \A i \in Node : decided[i] # {} => leader[i]

THEOREM Spec => []Ind
THEOREM Spec => []Safety
=============================================================================
