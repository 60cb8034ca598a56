---------------------------- MODULE ToyConsensus ----------------------------
\* expect: proved
\* Each node votes once, and a value that a quorum has voted for is decided.
CONSTANTS Node, Value, Quorum

AXIOM QuorumType == Quorum \subseteq SUBSET Node
AXIOM QuorumsMeet == \A Q1, Q2 \in Quorum : \E n \in Node : n \in Q1 /\ n \in Q2

VARIABLES voted, vote, decided
vars == <<voted, vote, decided>>

ChosenAt(Q, v) == \A n \in Q : <<n, v>> \in vote

Init == voted = {} /\ vote = {} /\ decided = {}

CastVote(n, v) == /\ n \notin voted
                  /\ vote' = vote \cup {<<n, v>>}
                  /\ voted' = voted \cup {n}
                  /\ UNCHANGED decided

Decide(v, Q) == /\ ChosenAt(Q, v)
                /\ decided' = decided \cup {v}
                /\ UNCHANGED <<voted, vote>>

Next == \/ \E n \in Node, v \in Value : CastVote(n, v)
        \/ \E v \in Value, Q \in Quorum : Decide(v, Q)

Spec == Init /\ [][Next]_vars

TypeOK == /\ voted \in SUBSET Node
          /\ vote \in SUBSET (Node \X Value)
          /\ decided \in SUBSET Value

Inv == /\ TypeOK
       /\ \A <<n, v>> \in vote : n \in voted
       /\ \A a, b \in vote : a[1] = b[1] => a = b
       /\ \A v \in decided : \E Q \in Quorum : ChosenAt(Q, v)

Agreement == \A v, w \in decided : v = w

THEOREM Spec => []Inv
THEOREM Inv => Agreement
=============================================================================
