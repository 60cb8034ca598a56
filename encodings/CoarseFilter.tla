---------------------------- MODULE CoarseFilter ----------------------------
(* The filter lock with Nancy Lynch's coarser steps, as the automaton FL' of
   Alberto Ercolani's thesis "Proving the Filter-Lock Correct in PVS" (table
   4.2). Unlike in module Filter, a read of a shared register and all the local
   work that follows it are one step, and there is no history variable.

     pc1   level[p] := i
     pc2   victim[i] := p
     pc3   while some q # p has level[q] >= i
     pc4         and victim[i] = p do nothing
           if i < N - 1 then i := i + 1; goto pc1
     pc5   critical section; level[p] := 0; i := 1
     pc6   return *)
EXTENDS Integers, FiniteSets

CONSTANT N
ASSUME N \in Nat /\ N >= 2

Procs == 1..N
Levels == 1..(N - 1)

VARIABLES
  pc,
  level,   \* shared: the level that each process has announced
  victim,  \* shared: for each level, the process that gives way there
  i,       \* the level that each process is trying to win
  S        \* the processes that its scan has found below it, and itself

vars == <<pc, level, victim, i, S>>

Init ==
  /\ pc = [p \in Procs |-> "pcIdle"]
  /\ level = [p \in Procs |-> 0]
  /\ victim \in [Levels -> Procs]
  /\ i = [p \in Procs |-> 1]
  /\ S = [p \in Procs |-> {}]

Goto(p, label) == pc' = [pc EXCEPT ![p] = label]

\* p has won its level: on to the next one, or into the critical section.
Advance(p) ==
  IF i[p] < N - 1
    THEN i' = [i EXCEPT ![p] = @ + 1] /\ Goto(p, "pc1")
    ELSE UNCHANGED i /\ Goto(p, "pc5")

lock_invoke(p) ==
  /\ pc[p] = "pcIdle"
  /\ Goto(p, "pc1")
  /\ UNCHANGED <<level, victim, i, S>>

\* Announce the level.
lock_1(p) ==
  /\ pc[p] = "pc1"
  /\ level' = [level EXCEPT ![p] = i[p]]
  /\ Goto(p, "pc2")
  /\ UNCHANGED <<victim, i, S>>

\* Offer to give way there, and begin a scan.
lock_2(p) ==
  /\ pc[p] = "pc2"
  /\ victim' = [victim EXCEPT ![i[p]] = p]
  /\ S' = [S EXCEPT ![p] = {p}]
  /\ Goto(p, "pc3")
  /\ UNCHANGED <<level, i>>

\* Read q's level. The scan succeeds, goes on, or is given up.
lock_3(p, q) ==
  /\ pc[p] = "pc3"
  /\ q \in Procs \ S[p]
  /\ IF level[q] < i[p]
       THEN IF Cardinality(S[p] \cup {q}) = N
              THEN S' = [S EXCEPT ![p] = {}] /\ Advance(p)
              ELSE S' = [S EXCEPT ![p] = @ \cup {q}] /\ UNCHANGED <<pc, i>>
       ELSE S' = [S EXCEPT ![p] = {}] /\ Goto(p, "pc4") /\ UNCHANGED i
  /\ UNCHANGED <<level, victim>>

\* The level is won if another process has offered since; if not, scan again.
lock_4(p) ==
  /\ pc[p] = "pc4"
  /\ IF victim[i[p]] # p
       THEN Advance(p) /\ UNCHANGED S
       ELSE S' = [S EXCEPT ![p] = {p}] /\ Goto(p, "pc3") /\ UNCHANGED i
  /\ UNCHANGED <<level, victim>>

\* Leave the critical section.
unlock_1(p) ==
  /\ pc[p] = "pc5"
  /\ level' = [level EXCEPT ![p] = 0]
  /\ i' = [i EXCEPT ![p] = 1]
  /\ Goto(p, "pc6")
  /\ UNCHANGED <<victim, S>>

lock_response(p) ==
  /\ pc[p] = "pc6"
  /\ Goto(p, "pcIdle")
  /\ UNCHANGED <<level, victim, i, S>>

Next ==
  \E p \in Procs :
    \/ lock_invoke(p) \/ lock_1(p) \/ lock_2(p)
    \/ \E q \in Procs : lock_3(p, q)
    \/ lock_4(p) \/ unlock_1(p) \/ lock_response(p)

Spec == Init /\ [][Next]_vars
=============================================================================
