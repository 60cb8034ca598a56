------------------------------ MODULE Peterson ------------------------------
(* Gary Peterson's lock for two processes, as the automaton PL of Alberto
   Ercolani's thesis "Proving the Filter-Lock Correct in PVS" (table 3.2).

     pc1   level[p] := TRUE
     pc2   victim := p
     pc3   while level[1 - p]
     pc4         and victim = p do nothing
     pc5   critical section; level[p] := FALSE
     pc6   return

   A test is two actions: T where it is true, and F where it is false. *)
EXTENDS Integers

Procs == {0, 1}

VARIABLES
  pc,
  level,   \* shared: whether each process wants the lock
  victim   \* shared: the process that gives way if both do

vars == <<pc, level, victim>>

Init ==
  /\ pc = [p \in Procs |-> "pcIdle"]
  /\ level = [p \in Procs |-> FALSE]
  /\ victim \in Procs

Goto(p, label) == pc' = [pc EXCEPT ![p] = label]

lock_invoke(p) ==
  /\ pc[p] = "pcIdle"
  /\ Goto(p, "pc1")
  /\ UNCHANGED <<level, victim>>

\* Ask for the lock.
lock_1(p) ==
  /\ pc[p] = "pc1"
  /\ level' = [level EXCEPT ![p] = TRUE]
  /\ Goto(p, "pc2")
  /\ UNCHANGED victim

\* Offer to give way.
lock_2(p) ==
  /\ pc[p] = "pc2"
  /\ victim' = p
  /\ Goto(p, "pc3")
  /\ UNCHANGED level

\* The other process wants the lock too.
lock_3T(p) ==
  /\ pc[p] = "pc3"
  /\ level[1 - p]
  /\ Goto(p, "pc4")
  /\ UNCHANGED <<level, victim>>

\* It does not: enter.
lock_3F(p) ==
  /\ pc[p] = "pc3"
  /\ ~level[1 - p]
  /\ Goto(p, "pc5")
  /\ UNCHANGED <<level, victim>>

\* p is still the one to give way: look again.
lock_4T(p) ==
  /\ pc[p] = "pc4"
  /\ victim = p
  /\ Goto(p, "pc3")
  /\ UNCHANGED <<level, victim>>

\* The other process has offered since: enter.
lock_4F(p) ==
  /\ pc[p] = "pc4"
  /\ victim # p
  /\ Goto(p, "pc5")
  /\ UNCHANGED <<level, victim>>

\* Leave the critical section.
unlock_1(p) ==
  /\ pc[p] = "pc5"
  /\ level' = [level EXCEPT ![p] = FALSE]
  /\ Goto(p, "pc6")
  /\ UNCHANGED victim

lock_response(p) ==
  /\ pc[p] = "pc6"
  /\ Goto(p, "pcIdle")
  /\ UNCHANGED <<level, victim>>

Step(p) ==
  \/ lock_invoke(p) \/ lock_1(p) \/ lock_2(p)
  \/ lock_3T(p) \/ lock_3F(p) \/ lock_4T(p) \/ lock_4F(p)
  \/ unlock_1(p) \/ lock_response(p)

Next == \E p \in Procs : Step(p)

Spec == Init /\ [][Next]_vars
=============================================================================
