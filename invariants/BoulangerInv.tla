---------------------------- MODULE BoulangerInv ----------------------------
(* Leslie Lamport's inductive invariant for the Boulangerie algorithm. TypeOK,
   Before, Inv and MutualExclusion are his names. He lists the nine conjuncts
   of Inv without names; they stand here in his order. *)
EXTENDS Boulanger

Labels == {"ncs", "e1", "e2", "e3", "e4", "w1", "w2", "cs", "exit"}

TypeOK ==
  /\ num \in [Procs -> Nat]
  /\ flag \in [Procs -> BOOLEAN]
  /\ pc \in [Procs -> Labels]
  /\ unchecked \in [Procs -> SUBSET Procs]
  /\ max \in [Procs -> Nat]
  /\ nxt \in [Procs -> Procs]
  /\ previous \in [Procs -> Nat \cup {-1}]

\* What j has read so far will give it a later turn than i.
WillDrawLater(j, i) == max[j] >= num[i] \/ (j > i /\ max[j] + 1 = num[i])

\* i holds a ticket, and j cannot enter for as long as i keeps it.
Before(i, j) ==
  /\ num[i] > 0
  /\ \/ pc[j] \in {"ncs", "e1", "exit"}
     \/ pc[j] = "e2" /\ (i \in unchecked[j] \/ WillDrawLater(j, i))
     \/ pc[j] = "e3" /\ WillDrawLater(j, i)
     \/ /\ pc[j] \in {"e4", "w1", "w2"}
        /\ <<num[i], i>> \prec <<num[j], j>>
        /\ pc[j] \in {"w1", "w2"} => i \in unchecked[j]
     \/ num[i] = 1 /\ i < j

NoTicket == \A i \in Procs : pc[i] \in {"ncs", "e1", "e2"} => num[i] = 0

HasTicket == \A i \in Procs : pc[i] \in {"e4", "w1", "w2", "cs"} => num[i] # 0

FlagRaised == \A i \in Procs : pc[i] \in {"e2", "e3"} => flag[i]

WaitsForOther == \A i \in Procs : pc[i] = "w2" => nxt[i] # i

SkipsItself ==
  \A i \in Procs : pc[i] \in {"e2", "w1", "w2"} => i \notin unchecked[i]

\* A waiting process is ahead of all that it has passed or may ignore.
AheadOfChecked ==
  \A i \in Procs :
    pc[i] \in {"w1", "w2"} =>
      \A j \in (Procs \ unchecked[i]) \ {i} : Before(i, j)

\* i saw its rival's flag down, so a rival that is drawing now began after i
\* had its ticket, and reads that ticket.
RivalSawTicket ==
  \A i \in Procs :
    LET j == nxt[i]
    IN  /\ pc[i] = "w2"
        /\ (pc[j] = "e2" /\ i \notin unchecked[j]) \/ pc[j] = "e3"
        => max[j] >= num[i]

\* A rival whose ticket has changed has drawn again, behind i.
RivalDrewAgain ==
  \A i \in Procs :
    LET j == nxt[i]
    IN  /\ pc[i] = "w2"
        /\ previous[i] # -1
        /\ previous[i] # num[j]
        /\ pc[j] \in {"e4", "w1", "w2", "cs"}
        => Before(i, j)

AheadOfAll ==
  \A i \in Procs : pc[i] = "cs" => \A j \in Procs \ {i} : Before(i, j)

Inv ==
  /\ TypeOK
  /\ NoTicket
  /\ HasTicket
  /\ FlagRaised
  /\ WaitsForOther
  /\ SkipsItself
  /\ AheadOfChecked
  /\ RivalSawTicket
  /\ RivalDrewAgain
  /\ AheadOfAll

MutualExclusion == \A i, j \in Procs : i # j => ~(pc[i] = "cs" /\ pc[j] = "cs")

THEOREM Spec => []Inv
THEOREM Inv => MutualExclusion
THEOREM Spec => []MutualExclusion
=============================================================================
