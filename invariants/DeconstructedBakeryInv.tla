----------------------- MODULE DeconstructedBakeryInv -----------------------
(* The invariants with which Leslie Lamport and Stephan Merz prove the
   deconstructed bakery: FullTypeOK, SyncInv, NumInv and I, and two lemmas of
   their proof. *)
EXTENDS DeconstructedBakery

\* The partial functions from X to Y.
PFunc(X, Y) == UNION {[D -> Y] : D \in SUBSET X}

\* The tables with an element of S for each pair of different nodes.
POP(S) ==
  {f \in [Procs -> PFunc(Procs, S)] :
     \A i \in Procs : DOMAIN f[i] = OtherProcs(i)}

MainLabels == {"ncs", "M", "M0", "L", "cs", "P"}
SubLabels == {"ch", "test", "Lb", "L2", "L3"}

FullTypeOK ==
  /\ number \in [Procs -> Nat]
  /\ localNum \in POP(Nat \cup {qm})
  /\ localCh \in POP({0, 1})
  /\ pc \in [ProcSet -> MainLabels \cup SubLabels \cup {"wr"}]
  /\ \A id \in ProcIds : pc[id] \in MainLabels
  /\ \A id \in SubProcs : pc[id] \in SubLabels
  /\ \A id \in WrProcs : pc[id] = "wr"
  /\ unRead \in [ProcIds -> SUBSET Procs]
  /\ \A id \in ProcIds : unRead[id] \subseteq OtherProcs(id[1])
  /\ v \in [ProcIds -> Nat]

\* Where the subprocesses of a node can be, given its main process.
SyncInv ==
  \A i \in Procs :
    \/ pc[<<i>>] \in {"ncs", "cs", "P"} /\ SubProcsAt(i, "ch")
    \/ /\ pc[<<i>>] = "M"
       /\ \A j \in OtherProcs(i) : pc[<<i, j>>] \in {"ch", "test"}
    \/ pc[<<i>>] = "M0" /\ SubProcsAt(i, "test")
    \/ pc[<<i>>] = "L"

\* When a node has a ticket, when it is seen choosing, and when a copy of its
\* ticket may be out of date.
NumInv ==
  \A i \in Procs :
    /\ number[i] # 0 <=> pc[<<i>>] \in {"L", "cs", "P"}
    /\ \A j \in OtherProcs(i) :
         /\ localCh[j][i] = 1 <=> pc[<<i, j>>] \in {"test", "Lb"}
         /\ localNum[j][i] # number[i] =>
              /\ localNum[j][i] = qm
              /\ \/ pc[<<i>>] = "L" /\ pc[<<i, j>>] = "test"
                 \/ pc[<<i>>] \in {"ncs", "M", "M0"}
-----------------------------------------------------------------------------
\* How far i has come in its contest with j. The authors write passedL2(i, j)
\* as passed(i, j, "L2"), and likewise for L3.

passedL3(i, j) == pc[<<i, j>>] = "ch" /\ pc[<<i>>] \in {"L", "cs"}
passedL2(i, j) == pc[<<i, j>>] = "L3" \/ passedL3(i, j)

\* i has told j its ticket.
inBakery(i, j) == pc[<<i, j>>] \in {"Lb", "L2"} \/ passedL2(i, j)

\* i has read j's ticket, and has not yet told j its own.
inDoorway(i, j) ==
  \/ pc[<<i>>] = "M0" /\ j \notin unRead[<<i>>]
  \/ pc[<<i>>] = "L" /\ pc[<<i, j>>] = "test"

\* The same, where i's ticket is or will be above w.
inDoorwayVal(i, j, w) ==
  \/ pc[<<i>>] = "M0" /\ j \notin unRead[<<i>>] /\ v[<<i>>] >= w
  \/ pc[<<i>>] = "L" /\ pc[<<i, j>>] = "test" /\ number[i] > w

Outside(i, j) == ~inDoorway(i, j) /\ ~inBakery(i, j)

\* j cannot pass i for as long as i keeps its ticket.
Before(i, j) ==
  /\ inBakery(i, j)
  /\ \/ Outside(j, i)
     \/ inDoorwayVal(j, i, number[i])
     \/ /\ inBakery(j, i)
        /\ <<number[i], i>> \ll <<number[j], j>>
        /\ ~passedL3(j, i)

\* Each wait narrows down which of two nodes is first.
I ==
  \A i \in Procs : \A j \in OtherProcs(i) :
    /\ inBakery(i, j) => Before(i, j) \/ Before(j, i) \/ inDoorway(j, i)
    /\ passedL2(i, j) => Before(i, j) \/ Before(j, i)
    /\ passedL3(i, j) => Before(i, j)

Inv == FullTypeOK /\ SyncInv /\ NumInv /\ I

MutualExclusion == \A p, q \in ProcIds : p # q => ~(pc[p] = "cs" /\ pc[q] = "cs")

\* Once i has told j its ticket, it has one, and j's copy of it is right.
inBakeryNum ==
  \A i \in Procs : \A j \in OtherProcs(i) :
    inBakery(i, j) => number[i] \in Nat \ {0} /\ localNum[j][i] = number[i]

\* True in every state, so the authors' primed copy of it follows.
passedInBakery ==
  \A i \in Procs : \A j \in OtherProcs(i) :
    passedL2(i, j) \/ passedL3(i, j) => inBakery(i, j)

THEOREM Spec => []Inv
THEOREM Inv => MutualExclusion
THEOREM Inv => inBakeryNum
THEOREM Inv => passedInBakery
THEOREM Spec => []MutualExclusion
=============================================================================
