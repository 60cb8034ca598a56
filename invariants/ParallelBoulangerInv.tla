------------------------ MODULE ParallelBoulangerInv ------------------------
(* Leslie Lamport's invariant for the Boulangerie algorithm, which we convert to
   parallel examinations. Before and six of the nine conjuncts are those of
   BoulangerInv. The other three speak of the one rival nxt[i] there, and of
   every rival in watched[i] here. *)
EXTENDS ParallelBoulanger

\* What we take from it mentions neither nxt nor previous.
Lamport == INSTANCE BoulangerInv WITH nxt <- watched

TypeOK ==
  /\ num \in [Procs -> Nat]
  /\ flag \in [Procs -> BOOLEAN]
  /\ pc \in [Procs -> Lamport!Labels \ {"w2"}]
  /\ unchecked \in [Procs -> SUBSET Procs]
  /\ max \in [Procs -> Nat]
  /\ watched \in [Procs -> SUBSET Procs]
  /\ previous \in [Procs -> [Procs -> Nat \cup {-1}]]

\* No examination outlasts the waiting. With SkipsItself, none is of i itself.
WaitsForOthers ==
  \A i \in Procs : \A j \in watched[i] : pc[i] = "w1" /\ j \in unchecked[i]

\* i saw j's flag down, so if j is drawing now, it began after i had its
\* ticket, and reads that ticket.
RivalsSawTicket ==
  \A i \in Procs : \A j \in watched[i] :
    (pc[j] = "e2" /\ i \notin unchecked[j]) \/ pc[j] = "e3" => max[j] >= num[i]

\* A rival whose ticket has changed has drawn again, behind i.
RivalsDrewAgain ==
  \A i \in Procs : \A j \in watched[i] :
    /\ previous[i][j] # -1
    /\ previous[i][j] # num[j]
    /\ pc[j] \in {"e4", "w1", "cs"}
    => Lamport!Before(i, j)

Inv ==
  /\ TypeOK
  /\ Lamport!NoTicket
  /\ Lamport!HasTicket
  /\ Lamport!FlagRaised
  /\ WaitsForOthers
  /\ Lamport!SkipsItself
  /\ Lamport!AheadOfChecked
  /\ RivalsSawTicket
  /\ RivalsDrewAgain
  /\ Lamport!AheadOfAll

MutualExclusion == \A i, j \in Procs : i # j => ~(pc[i] = "cs" /\ pc[j] = "cs")

THEOREM Spec => []Inv
THEOREM Inv => MutualExclusion
THEOREM Spec => []MutualExclusion
=============================================================================
