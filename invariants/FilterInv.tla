----------------------------- MODULE FilterInv -----------------------------
(* The invariants 1F to 23F of section 4.2 of Alberto Ercolani's thesis "Proving
   the Filter-Lock Correct in PVS". He adapts winner, comp, 1F and 3F from Nancy
   Lynch's "Distributed Algorithms".

   The thesis's proof has lock_9T reset S and C, and with that all 23 are
   inductive. Its table 4.1, which Filter follows, leaves the reset out, so here
   they need ScanCleared. `--inv TypeOK,Published` shows the step that breaks 1F
   without it. The slip is in the table, not in the invariants or the lock. *)
EXTENDS Filter

Labels == {"pcIdle", "pc1", "pc2", "pc3", "pc4", "pc5", "pc6",
           "pc7", "pc8", "pc9", "pc10", "pc11", "pc12"}

TypeOK ==
  /\ pc \in [Procs -> Labels]
  /\ level \in [Procs -> Nat]
  /\ victim \in [Nat -> Procs]
  /\ i \in [Procs -> Nat]
  /\ qq \in [Procs -> Procs]
  /\ S \in [Procs -> SUBSET Procs]
  /\ C \in [Procs -> SUBSET Procs]
  /\ W \in [Nat -> SUBSET Procs]

\* p has got through level j.
winner(p, j) == i[p] > j \/ (i[p] = j /\ pc[p] = "pc10")

\* p competes on level j: it has written victim[j], and has not unlocked since.
comp(p, j) ==
  \/ winner(p, j)
  \/ i[p] = j /\ pc[p] \in {"pc5", "pc6", "pc7", "pc8", "pc9"}
-----------------------------------------------------------------------------
\* The argument for mutual exclusion (section 4.2.1).

\* A process whose scan has passed a competitor is not the victim, and neither
\* is a winner that has a competitor. The thesis repeats the quantifiers and
\* the common premises in each half.
1F ==
  \A p, q \in Procs, j \in Nat :
    j > 0 /\ comp(q, j) /\ p # q =>
      /\ comp(p, j) /\ pc[p] \in {"pc5", "pc6", "pc7", "pc8"} /\ q \in S[p]
           => victim[j] # p
      /\ winner(p, j) => victim[j] # p

\* The second half of 1F.
2F ==
  \A p, q \in Procs, j \in Nat :
    j > 0 /\ winner(p, j) /\ comp(q, j) /\ p # q => victim[j] # p

\* If a level has competitors, its victim is among them.
3F == \A j \in Nat : (\E p \in Procs : comp(p, j)) => comp(victim[j], j)

\* If a level has two winners or more, its victim is not among them.
4F ==
  \A j, n \in Nat :
    j > 0 /\ Cardinality(W[j]) = 2 + n => victim[j] \notin W[j]

\* So each level lets one process fewer through than the level below.
5F == \A j \in Nat : 0 <= j /\ j <= N - 1 => Cardinality(W[j]) <= N - j

\* Whoever is in the critical section, or about to be, has won the top level.
6F ==
  \A p \in Procs :
    pc[p] = "pc11" \/ (pc[p] = "pc2" /\ i[p] = N) => p \in W[N - 1]

\* Mutual exclusion.
7F == \A p, q \in Procs : ~(pc[p] = "pc11" /\ pc[q] = "pc11" /\ p # q)
-----------------------------------------------------------------------------
\* W records the winners, and the levels are nested (section 4.2.2).

8F == \A p \in Procs, j \in Nat : p \in W[j] => winner(p, j)

9F == \A p \in Procs, j \in Nat : winner(p, j) => p \in W[j]

10F == \A p \in Procs, j \in Nat : winner(p, j) <=> p \in W[j]

11F == \A p \in Procs, j \in Nat : winner(p, j + 1) => winner(p, j)

12F == \A p \in Procs, j \in Nat : comp(p, j + 1) => winner(p, j)

\* The thesis has W[j + 1] \subseteq W[j]. Counted from the upper level, it
\* stays inside W when TLC cuts Nat short.
13F == \A j \in Nat : j > 0 => W[j] \subseteq W[j - 1]
-----------------------------------------------------------------------------
\* The local variables (section 4.2.3).

14F == \A p \in Procs : i[p] > 0

15F == \A p \in Procs : pc[p] = "pc11" => i[p] = N

16F == \A p \in Procs : pc[p] \in {"pcIdle", "pc1", "pc12"} => i[p] = 1

17F ==
  \A p \in Procs :
    pc[p] \in {"pc4", "pc5", "pc6", "pc7", "pc8", "pc9", "pc10"}
      => i[p] = level[p]

18F == \A p \in Procs : i[p] = level[p] \/ i[p] - 1 = level[p]

19F == \A p \in Procs : pc[p] = "pc7" => qq[p] \notin S[p]

20F == \A p, q \in Procs : q \in S[p] <=> q \notin C[p]

21F == \A p \in Procs : S[p] = Procs \ C[p]

22F == \A p \in Procs : Cardinality(C[p]) <= N

23F ==
  \A p \in Procs, n \in Nat :
    Cardinality(S[p]) = n <=> Cardinality(C[p]) = N - n
-----------------------------------------------------------------------------
\* Those that need induction over the steps.
Basic == 1F /\ 3F /\ 10F /\ 14F /\ 15F /\ 16F /\ 17F /\ 18F /\ 19F /\ 20F

\* Those that follow from them, each after the ones that it builds on.
Derived ==
  /\ 2F /\ 8F /\ 9F /\ 11F /\ 12F /\ 13F /\ 4F /\ 5F /\ 6F /\ 7F
  /\ 21F /\ 22F /\ 23F

Published == Basic /\ Derived

\* Not in the thesis: lock_7F, the only way to pc9, has emptied S[p].
ScanCleared == \A p \in Procs : pc[p] = "pc9" => S[p] = {}

Inv == TypeOK /\ Basic /\ ScanCleared

THEOREM Spec => []Inv
THEOREM Inv => 2F
THEOREM Inv => 8F
THEOREM Inv => 9F
THEOREM Inv => 11F
THEOREM Inv => 12F
THEOREM Inv => 13F
THEOREM Inv => 4F
THEOREM Inv => 5F
THEOREM Inv => 6F
THEOREM Inv => 21F
THEOREM Inv => 22F
THEOREM Inv => 23F
THEOREM Spec => []7F
=============================================================================
