-------------------------- MODULE CoarseFilterInv --------------------------
(* Mutual exclusion for the coarse filter lock. Alberto Ercolani's thesis states
   no invariants for FL'. Three of these five are 1F and 3F, which he takes from
   Nancy Lynch for the finer automaton: see FilterInv, whose invariants the
   comments name. The winners of a level are a state function here, so no
   history variable is needed. *)
EXTENDS CoarseFilter

Labels == {"pcIdle", "pc1", "pc2", "pc3", "pc4", "pc5", "pc6"}

TypeOK ==
  /\ pc \in [Procs -> Labels]
  /\ level \in [Procs -> 0..(N - 1)]
  /\ victim \in [Levels -> Procs]
  /\ i \in [Procs -> Levels]
  /\ S \in [Procs -> SUBSET Procs]

\* p has got through level j.
winner(p, j) == i[p] > j \/ (i[p] = j /\ pc[p] = "pc5")

\* p competes on level j: it has written victim[j], and has not unlocked since.
comp(p, j) == winner(p, j) \/ (i[p] = j /\ pc[p] \in {"pc3", "pc4"})

Winners(j) == {p \in Procs : winner(p, j)}

\* The announced level catches up with i at lock_1 (17F, 18F).
LevelAnnounced ==
  \A p \in Procs :
    level[p] = IF pc[p] \in {"pc2", "pc3", "pc4", "pc5"} THEN i[p] ELSE i[p] - 1

\* The critical section is the top level (15F).
InsideAtTop == \A p \in Procs : pc[p] = "pc5" => i[p] = N - 1

\* A competitor that p's scan has passed came later, and overwrote victim (1F).
ScannerNotVictim ==
  \A p, q \in Procs :
    pc[p] = "pc3" /\ q \in S[p] /\ comp(q, i[p]) /\ p # q => victim[i[p]] # p

\* A winner that has a competitor is not the victim (2F).
WinnerNotVictim ==
  \A p, q \in Procs, j \in Levels :
    winner(p, j) /\ comp(q, j) /\ p # q => victim[j] # p

\* If a level has competitors, its victim is among them (3F).
VictimCompetes ==
  \A j \in Levels : (\E p \in Procs : comp(p, j)) => comp(victim[j], j)

Inv ==
  /\ TypeOK
  /\ LevelAnnounced
  /\ InsideAtTop
  /\ ScannerNotVictim
  /\ WinnerNotVictim
  /\ VictimCompetes
-----------------------------------------------------------------------------
\* The levels are nested (13F).
Nested == \A j \in Levels : Winners(j) \subseteq Winners(j - 1)

\* A level that lets two processes through holds its victim back (4F, 12F).
VictimHeldBack ==
  \A j \in Levels :
    Cardinality(Winners(j)) >= 2 => victim[j] \in Winners(j - 1) \ Winners(j)

\* So each level lets one process fewer through than the level below (5F).
Filtered == \A j \in 0..(N - 1) : Cardinality(Winners(j)) <= N - j

MutualExclusion ==
  \A p, q \in Procs : p # q => ~(pc[p] = "pc5" /\ pc[q] = "pc5")

THEOREM Spec => []Inv
THEOREM Inv => Nested
THEOREM Inv => VictimHeldBack
THEOREM Inv => Filtered
THEOREM Spec => []MutualExclusion
=============================================================================
