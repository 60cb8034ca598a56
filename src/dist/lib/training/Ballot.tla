------------------------------- MODULE Ballot -------------------------------
(***************************************************************************)
(* Counting, choices, queues and implied predicates.  Not every proof ends *)
(* in the first pass, and some are cross-examined.                         *)
(***************************************************************************)
EXTENDS Integers, FiniteSets, Sequences

CONSTANTS Voter, None
ASSUME IsFiniteSet(Voter) /\ None \notin Voter

Others(v) == Voter \ {v}
Message == [kind : {"ask"}, term : Nat] \cup [kind : {"grant"}]
Max(S) == CHOOSE m \in S : \A n \in S : m >= n

VARIABLES choice, votes, term, channel, heard
vars == <<choice, votes, term, channel, heard>>

Init == /\ choice = [v \in Voter |-> None]
        /\ votes = [v \in Voter |-> {}]
        /\ term = [n \in Nat |-> 0]
        /\ channel = [v \in Voter |-> <<>>]
        /\ heard = [v \in Voter |-> [w \in Others(v) |-> 0]]

Ask(v, w) ==
  /\ Cardinality(votes[v]) < Cardinality(Voter)
  /\ channel' = [channel EXCEPT ![w] = Append(@, [kind |-> "ask", term |-> term[0]])]
  /\ term' = [term EXCEPT ![0] = Max({@, 1})]
  /\ UNCHANGED <<choice, votes, heard>>

Grant(v, w) ==
  /\ channel[v] # <<>> /\ Head(channel[v]).kind = "ask" /\ choice[v] = None
  /\ channel' = [channel EXCEPT ![v] = Tail(@)]
  /\ choice' = [choice EXCEPT ![v] = w]
  /\ votes' = [votes EXCEPT ![w] = @ \cup {v}]
  /\ heard' = [heard EXCEPT ![v][w] = Head(channel[v]).term]
  /\ UNCHANGED term

Spec == Init /\ [][\E v \in Voter : \E w \in Others(v) : Ask(v, w) \/ Grant(v, w)]_vars

PartialFunctions(S, T) == UNION {[D -> T] : D \in SUBSET S}

Inv == /\ choice \in [Voter -> Voter \cup {None}]
       /\ votes \in [Voter -> SUBSET Voter]
       /\ term \in [Nat -> Nat]
       /\ channel \in [Voter -> Seq(Message)]
       /\ heard \in [Voter -> PartialFunctions(Voter, Nat)]
       /\ \A v \in Voter : DOMAIN heard[v] = Others(v)
       /\ \A v, w \in Voter : v \in votes[w] <=> choice[v] = w
       /\ \A v \in Voter : \A i \in 1..Len(channel[v]) : channel[v][i].kind = "ask"
       /\ \A n \in Nat : term[n] <= 1

Wins(v) == 2 * Cardinality(votes[v]) > Cardinality(Voter)
Bounded == \A v \in Voter : Cardinality(votes[v]) <= Cardinality(Voter)
OneWinner == \A v, w \in Voter : Wins(v) /\ Wins(w) => v = w

THEOREM Spec => []Inv
THEOREM Inv => Bounded
THEOREM Inv => OneWinner
=============================================================================
