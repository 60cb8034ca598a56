---- MODULE DistinctSenders ----
\* The senders of a growing set of messages only become more.
\* expect: proved
\* near miss: >= Quorum /\ done' ~> >= Quorum - 1 /\ done'
EXTENDS Integers, FiniteSets
CONSTANTS Node, Value, Quorum
ASSUME IsFiniteSet(Node) /\ Quorum \in Nat
VARIABLES votes, done
Vote == [from : Node, value : Value, round : Nat]
Senders(v) == {m.from : m \in {vote \in votes : vote.value = v}}
Cast(m) == votes' = votes \cup {m} /\ UNCHANGED done
Decide(v) == Cardinality(Senders(v)) >= Quorum /\ done' = done \cup {v} /\ UNCHANGED votes
Spec == votes = {} /\ done = {} /\ [][(\E m \in Vote : Cast(m)) \/ (\E v \in Value : Decide(v))]_<<votes, done>>
Inv == votes \subseteq Vote /\ done \subseteq Value /\ \A v \in done : Cardinality(Senders(v)) >= Quorum
THEOREM Spec => []Inv
====
