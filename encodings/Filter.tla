------------------------------- MODULE Filter -------------------------------
(* Gary Peterson's filter lock for N processes, as the automaton FL of Alberto
   Ercolani's thesis "Proving the Filter-Lock Correct in PVS" (table 4.1).

   A process climbs through the levels 1 to N - 1. Each level is a Peterson
   lock that holds back the last process to arrive, so one is left at the top.

     pc1       i := 1
     pc2       while i < N do
     pc3         level[p] := i
     pc4         victim[i] := p
     pc5..pc8    while some q # p has level[q] >= i
     pc9               and victim[i] = p do nothing
     pc10        i := i + 1
     pc11      critical section; level[p] := 0
     pc12      return

   A test is two actions: T where it is true, and F where it is false. No step
   touches more than one shared register.

   For TLC, replace Nat by 0..N. *)
EXTENDS Integers, FiniteSets

CONSTANT N
ASSUME N \in Nat \ {0}

Procs == 0..(N - 1)

VARIABLES
  pc,
  level,   \* shared: the level that each process has announced
  victim,  \* shared: for each level, the process that gives way there
  i,       \* the level that each process is trying to win
  qq,      \* the process whose level it reads next
  S,       \* the processes that its scan has found below it, and itself
  C,       \* the complement of S
  W        \* history: for each level, the processes that have won it

vars == <<pc, level, victim, i, qq, S, C, W>>

Init ==
  /\ pc = [p \in Procs |-> "pcIdle"]
  /\ level = [p \in Procs |-> 0]
  /\ victim \in [Nat -> Procs]
  /\ i = [p \in Procs |-> 1]
  /\ qq \in [Procs -> Procs]
  /\ S = [p \in Procs |-> {}]
  /\ C = [p \in Procs |-> Procs]
  /\ W = [j \in Nat |-> IF j = 0 THEN Procs ELSE {}]

Goto(p, label) == pc' = [pc EXCEPT ![p] = label]

SetScanned(p, scanned) ==
  /\ S' = [S EXCEPT ![p] = scanned]
  /\ C' = [C EXCEPT ![p] = Procs \ scanned]

RecordWin(p) == W' = [W EXCEPT ![i[p]] = @ \cup {p}]

lock_invoke(p) ==
  /\ pc[p] = "pcIdle"
  /\ Goto(p, "pc1")
  /\ UNCHANGED <<level, victim, i, qq, S, C, W>>

\* Start at the first level.
lock_1(p) ==
  /\ pc[p] = "pc1"
  /\ i' = [i EXCEPT ![p] = 1]
  /\ Goto(p, "pc2")
  /\ UNCHANGED <<level, victim, qq, S, C, W>>

\* There is another level to win.
lock_2T(p) ==
  /\ pc[p] = "pc2"
  /\ i[p] < N
  /\ Goto(p, "pc3")
  /\ UNCHANGED <<level, victim, i, qq, S, C, W>>

\* There is none: enter the critical section.
lock_2F(p) ==
  /\ pc[p] = "pc2"
  /\ i[p] = N
  /\ Goto(p, "pc11")
  /\ UNCHANGED <<level, victim, i, qq, S, C, W>>

\* Announce the level.
lock_3(p) ==
  /\ pc[p] = "pc3"
  /\ level' = [level EXCEPT ![p] = i[p]]
  /\ Goto(p, "pc4")
  /\ UNCHANGED <<victim, i, qq, S, C, W>>

\* Offer to give way there.
lock_4(p) ==
  /\ pc[p] = "pc4"
  /\ victim' = [victim EXCEPT ![i[p]] = p]
  /\ SetScanned(p, {p})
  /\ Goto(p, "pc5")
  /\ UNCHANGED <<level, i, qq, W>>

\* Begin a scan of the other processes.
lock_5(p) ==
  /\ pc[p] = "pc5"
  /\ SetScanned(p, {p})
  /\ Goto(p, "pc6")
  /\ UNCHANGED <<level, victim, i, qq, W>>

\* Pick a process to read. The table only tests qq; here the step chooses it,
\* as the table's comment says.
lock_6T(p) ==
  /\ pc[p] = "pc6"
  /\ \E q \in C[p] \ S[p] : qq' = [qq EXCEPT ![p] = q]
  /\ Goto(p, "pc7")
  /\ UNCHANGED <<level, victim, i, S, C, W>>

\* There is none to pick: the level is won.
lock_6F(p) ==
  /\ pc[p] = "pc6"
  /\ C[p] = {}
  /\ RecordWin(p)
  /\ Goto(p, "pc10")
  /\ UNCHANGED <<level, victim, i, qq, S, C>>

\* The process is below p.
lock_7T(p) ==
  /\ pc[p] = "pc7"
  /\ level[qq[p]] < i[p]
  /\ S' = [S EXCEPT ![p] = @ \cup {qq[p]}]
  /\ C' = [C EXCEPT ![p] = @ \ {qq[p]}]
  /\ Goto(p, "pc8")
  /\ UNCHANGED <<level, victim, i, qq, W>>

\* It is not: give up the scan.
lock_7F(p) ==
  /\ pc[p] = "pc7"
  /\ level[qq[p]] >= i[p]
  /\ SetScanned(p, {})
  /\ Goto(p, "pc9")
  /\ UNCHANGED <<level, victim, i, qq, W>>

\* The scan goes on.
lock_8T(p) ==
  /\ pc[p] = "pc8"
  /\ Cardinality(S[p]) < N
  /\ Goto(p, "pc6")
  /\ UNCHANGED <<level, victim, i, qq, S, C, W>>

\* All the others were below p: the level is won.
lock_8F(p) ==
  /\ pc[p] = "pc8"
  /\ Cardinality(S[p]) = N
  /\ SetScanned(p, {})
  /\ RecordWin(p)
  /\ Goto(p, "pc10")
  /\ UNCHANGED <<level, victim, i, qq>>

\* p is still the one to give way: scan again.
lock_9T(p) ==
  /\ pc[p] = "pc9"
  /\ victim[i[p]] = p
  /\ Goto(p, "pc5")
  /\ UNCHANGED <<level, victim, i, qq, S, C, W>>

\* Another process has offered since: the level is won.
lock_9F(p) ==
  /\ pc[p] = "pc9"
  /\ victim[i[p]] # p
  /\ RecordWin(p)
  /\ Goto(p, "pc10")
  /\ UNCHANGED <<level, victim, i, qq, S, C>>

\* Move up.
lock_10(p) ==
  /\ pc[p] = "pc10"
  /\ i' = [i EXCEPT ![p] = @ + 1]
  /\ Goto(p, "pc2")
  /\ UNCHANGED <<level, victim, qq, S, C, W>>

\* Leave the critical section, and every level with it.
unlock_1(p) ==
  /\ pc[p] = "pc11"
  /\ level' = [level EXCEPT ![p] = 0]
  /\ i' = [i EXCEPT ![p] = 1]
  /\ W' = [j \in Nat |-> IF 0 < j /\ j <= i[p] THEN W[j] \ {p} ELSE W[j]]
  /\ Goto(p, "pc12")
  /\ UNCHANGED <<victim, qq, S, C>>

lock_response(p) ==
  /\ pc[p] = "pc12"
  /\ Goto(p, "pcIdle")
  /\ UNCHANGED <<level, victim, i, qq, S, C, W>>

Step(p) ==
  \/ lock_invoke(p) \/ lock_1(p) \/ lock_2T(p) \/ lock_2F(p)
  \/ lock_3(p) \/ lock_4(p) \/ lock_5(p)
  \/ lock_6T(p) \/ lock_6F(p) \/ lock_7T(p) \/ lock_7F(p)
  \/ lock_8T(p) \/ lock_8F(p) \/ lock_9T(p) \/ lock_9F(p)
  \/ lock_10(p) \/ unlock_1(p) \/ lock_response(p)

Next == \E p \in Procs : Step(p)

Spec == Init /\ [][Next]_vars
=============================================================================
