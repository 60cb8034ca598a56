------------------------- MODULE ParallelBoulanger --------------------------
(* The Boulangerie algorithm of Yoram Moses and Katia Patkin, in which a process
   examines its rivals in parallel. Leslie Lamport's version, module Boulanger,
   examines one at a time, and he leaves this one as an exercise.

   Only the waiting differs. A process stays at w1 while its examinations take
   their steps in any order. Each has Lamport's two steps: w1 waits for the
   rival's flag, and w2 reads its ticket.

   For TLC, replace Nat by a finite range and keep the tickets below its end. *)
EXTENDS Integers

CONSTANT N
ASSUME N \in Nat

Procs == 1..N

VARIABLES
  num,        \* shared: each process's ticket, or 0
  flag,       \* shared: whether it is drawing a ticket
  pc,
  unchecked,  \* the processes that it has yet to read, or to pass
  max,        \* the highest ticket that it has read
  watched,    \* the unchecked rivals whose flag it has seen down
  previous    \* previous[p][q] is the ticket that p last read from q, or -1

vars == <<num, flag, pc, unchecked, max, watched, previous>>

\* The steps that we take from it leave nxt and previous alone.
Serial == INSTANCE Boulanger WITH nxt <- watched

a \prec b == Serial!\prec(a, b)

Init ==
  /\ num = [p \in Procs |-> 0]
  /\ flag = [p \in Procs |-> FALSE]
  /\ pc = [p \in Procs |-> "ncs"]
  /\ unchecked = [p \in Procs |-> {}]
  /\ max = [p \in Procs |-> 0]
  /\ watched = [p \in Procs |-> {}]
  /\ previous = [p \in Procs |-> [q \in Procs |-> -1]]

\* See that q is not drawing a ticket.
w1(p, q) ==
  /\ pc[p] = "w1"
  /\ q \in unchecked[p] \ watched[p]
  /\ ~flag[q]
  /\ watched' = [watched EXCEPT ![p] = @ \cup {q}]
  /\ previous' = [previous EXCEPT ![p][q] = -1]
  /\ UNCHANGED <<num, flag, pc, unchecked, max>>

\* q has no ticket, a later one, or another one than at p's last read.
MayPass(p, q) ==
  \/ num[q] = 0
  \/ <<num[p], p>> \prec <<num[q], q>>
  \/ previous[p][q] # -1 /\ num[q] # previous[p][q]

\* Read q's ticket until q may be passed.
w2(p, q) ==
  /\ pc[p] = "w1"
  /\ q \in watched[p]
  /\ IF MayPass(p, q)
       THEN /\ unchecked' = [unchecked EXCEPT ![p] = @ \ {q}]
            /\ watched' = [watched EXCEPT ![p] = @ \ {q}]
            /\ UNCHANGED previous
       ELSE /\ previous' = [previous EXCEPT ![p][q] = num[q]]
            /\ UNCHANGED <<unchecked, watched>>
  /\ UNCHANGED <<num, flag, pc, max>>

\* Enter once every examination has ended.
enter(p) ==
  /\ pc[p] = "w1"
  /\ unchecked[p] = {}
  /\ Serial!Goto(p, "cs")
  /\ UNCHANGED <<num, flag, unchecked, max, watched, previous>>

Next ==
  \E p \in Procs :
    \/ Serial!ncs(p)
    \/ Serial!e1(p) \/ Serial!e2(p) \/ Serial!e3(p) \/ Serial!e4(p)
    \/ \E q \in Procs : w1(p, q) \/ w2(p, q)
    \/ enter(p) \/ Serial!cs(p) \/ Serial!exit(p)

Spec == Init /\ [][Next]_vars
=============================================================================
