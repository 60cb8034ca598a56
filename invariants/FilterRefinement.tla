-------------------------- MODULE FilterRefinement --------------------------
(* Filter refines CoarseFilter. `--property Correspondence` proves it; it is no
   THEOREM because it takes longer than all the others together.

   Section 4.1 of Alberto Ercolani's thesis "Proving the Filter-Lock Correct in
   PVS" remarks that two actions of FL' correspond to two sets of actions of FL.
   The mapping that makes this exact is ours. A coarse step happens at the fine
   step that touches shared memory, and the local steps around it stutter. *)
EXTENDS Filter

\* FL' has no level for a lone process to start at.
ASSUME N >= 2

Thesis == INSTANCE FilterInv

\* The thesis numbers the processes of FL from 0, and those of FL' from 1.
Renumbered(set) == {q \in 1..N : q - 1 \in set}

\* p's last read has won it level i[p], and i[p] has yet to follow.
Won(p) == pc[p] = "pc10" \/ (pc[p] = "pc8" /\ S[p] = Procs)

\* The level that p tries next, or N for the critical section.
Aim(p) == IF Won(p) THEN i[p] + 1 ELSE i[p]

CoarsePc(p) ==
  IF Won(p) \/ pc[p] \in {"pc1", "pc2", "pc3"}
    THEN IF Aim(p) < N THEN "pc1" ELSE "pc5"
    ELSE CASE pc[p] = "pcIdle" -> "pcIdle"
           [] pc[p] = "pc4" -> "pc2"
           [] pc[p] \in {"pc5", "pc6", "pc7", "pc8"} -> "pc3"
           [] pc[p] = "pc9" -> "pc4"
           [] pc[p] = "pc11" -> "pc5"
           [] OTHER -> "pc6"

CoarseI(p) == IF Aim(p) < N THEN Aim(p) ELSE N - 1

\* FL' begins a scan in the step before it, so lock_5 has nothing left to do.
CoarseS(p) ==
  IF pc[p] = "pc5" THEN {p}
  ELSE IF pc[p] \in {"pc6", "pc7", "pc8"} /\ ~Won(p) THEN S[p]
  ELSE {}

Coarse ==
  INSTANCE CoarseFilter WITH
    pc <- [p \in 1..N |-> CoarsePc(p - 1)],
    level <- [p \in 1..N |-> level[p - 1]],
    victim <- [j \in 1..(N - 1) |-> victim[j] + 1],
    i <- [p \in 1..N |-> CoarseI(p - 1)],
    S <- [p \in 1..N |-> Renumbered(CoarseS(p - 1))]
-----------------------------------------------------------------------------
\* The two correspondences that the thesis names. Of each of its sets, one pair
\* reads shared memory, and the rest is in Local.

ReadsLevel ==
  [][\A p \in Procs :
       lock_7T(p) \/ lock_7F(p) => Coarse!lock_3(p + 1, qq[p] + 1)]_vars

ReadsVictim ==
  [][\A p \in Procs : lock_9T(p) \/ lock_9F(p) => Coarse!lock_4(p + 1)]_vars

Local ==
  [][\A p \in Procs :
       \/ lock_1(p) \/ lock_2T(p) \/ lock_2F(p) \/ lock_5(p)
       \/ lock_6T(p) \/ lock_6F(p) \/ lock_8T(p) \/ lock_8F(p) \/ lock_10(p)
       => UNCHANGED Coarse!vars]_vars

\* The other five actions of FL' are one action of FL each.

Invokes ==
  [][\A p \in Procs : lock_invoke(p) => Coarse!lock_invoke(p + 1)]_vars

Announces == [][\A p \in Procs : lock_3(p) => Coarse!lock_1(p + 1)]_vars

Offers == [][\A p \in Procs : lock_4(p) => Coarse!lock_2(p + 1)]_vars

Unlocks == [][\A p \in Procs : unlock_1(p) => Coarse!unlock_1(p + 1)]_vars

Responds ==
  [][\A p \in Procs : lock_response(p) => Coarse!lock_response(p + 1)]_vars

\* Every action of FL is in one of these, so with Spec this gives Coarse!Spec.
Correspondence ==
  /\ Coarse!Init
  /\ ReadsLevel /\ ReadsVictim /\ Local
  /\ Invokes /\ Announces /\ Offers /\ Unlocks /\ Responds
-----------------------------------------------------------------------------
\* lock_2T has tested i.
BelowTop ==
  \A p \in Procs : pc[p] \notin {"pc2", "pc11"} => i[p] < N

\* A scan goes on only while it has a process to read. So lock_6F never happens.
ScanUnfinished == \A p \in Procs : pc[p] = "pc6" => S[p] # Procs

Inv ==
  /\ Thesis!TypeOK
  /\ Thesis!14F /\ Thesis!15F /\ Thesis!16F /\ Thesis!19F /\ Thesis!20F
  /\ BelowTop
  /\ ScanUnfinished

THEOREM Spec => []Inv
=============================================================================
