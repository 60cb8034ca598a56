----------------------------- MODULE Boulanger -----------------------------
(* The Boulangerie algorithm of Yoram Moses and Katia Patkin, with the steps
   and labels of Leslie Lamport's PlusCal version.

   As in the bakery, a process draws a ticket above all that it sees, and then
   waits for the processes with a lower one. It waits less in two cases: with
   ticket 1 it ignores the processes with a higher id, and it stops waiting for
   a process whose ticket it has seen change.

   The registers num and flag are safe, not atomic: a read during a write may
   return anything. So a write is any number of steps that store garbage,
   followed by one that stores the value.

   For TLC, replace Nat by a finite range and keep the tickets below its end. *)
EXTENDS Integers

CONSTANT N
ASSUME N \in Nat

Procs == 1..N

\* Pairs <<ticket, process>> in lexicographic order.
a \prec b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])

VARIABLES
  num,        \* shared: each process's ticket, or 0
  flag,       \* shared: whether it is drawing a ticket
  pc,
  unchecked,  \* the processes that its current loop has yet to visit
  max,        \* the highest ticket that it has read
  nxt,        \* the process that it is waiting for
  previous    \* the ticket that it last read from nxt, or -1

vars == <<num, flag, pc, unchecked, max, nxt, previous>>

Init ==
  /\ num = [p \in Procs |-> 0]
  /\ flag = [p \in Procs |-> FALSE]
  /\ pc = [p \in Procs |-> "ncs"]
  /\ unchecked = [p \in Procs |-> {}]
  /\ max = [p \in Procs |-> 0]
  /\ nxt = [p \in Procs |-> 1]
  /\ previous = [p \in Procs |-> -1]

Goto(p, label) == pc' = [pc EXCEPT ![p] = label]

\* What readers may see while p is in the middle of a write.
GarbleFlag(p) == flag' = [flag EXCEPT ![p] = ~@]
GarbleNum(p) == \E k \in Nat : num' = [num EXCEPT ![p] = k]

\* Leave the noncritical section.
ncs(p) ==
  /\ pc[p] = "ncs"
  /\ Goto(p, "e1")
  /\ UNCHANGED <<num, flag, unchecked, max, nxt, previous>>

\* Raise the flag.
e1(p) ==
  /\ pc[p] = "e1"
  /\ \/ GarbleFlag(p) /\ UNCHANGED <<pc, unchecked, max>>
     \/ /\ flag' = [flag EXCEPT ![p] = TRUE]
        /\ unchecked' = [unchecked EXCEPT ![p] = Procs \ {p}]
        /\ max' = [max EXCEPT ![p] = 0]
        /\ Goto(p, "e2")
  /\ UNCHANGED <<num, nxt, previous>>

\* Read the other tickets, one in each step and in any order.
e2(p) ==
  /\ pc[p] = "e2"
  /\ \/ \E q \in unchecked[p] :
          /\ unchecked' = [unchecked EXCEPT ![p] = @ \ {q}]
          /\ max' = [max EXCEPT ![p] = IF num[q] > @ THEN num[q] ELSE @]
          /\ UNCHANGED pc
     \/ /\ unchecked[p] = {}
        /\ Goto(p, "e3")
        /\ UNCHANGED <<unchecked, max>>
  /\ UNCHANGED <<num, flag, nxt, previous>>

\* Write the ticket.
e3(p) ==
  /\ pc[p] = "e3"
  /\ \/ GarbleNum(p) /\ UNCHANGED pc
     \/ num' = [num EXCEPT ![p] = max[p] + 1] /\ Goto(p, "e4")
  /\ UNCHANGED <<flag, unchecked, max, nxt, previous>>

\* Lower the flag. Only a lower id can come before ticket 1.
e4(p) ==
  /\ pc[p] = "e4"
  /\ \/ GarbleFlag(p) /\ UNCHANGED <<pc, unchecked>>
     \/ /\ flag' = [flag EXCEPT ![p] = FALSE]
        /\ unchecked' = [unchecked EXCEPT ![p] =
                           IF num[p] = 1 THEN 1..(p - 1) ELSE Procs \ {p}]
        /\ Goto(p, "w1")
  /\ UNCHANGED <<num, max, nxt, previous>>

\* Pick a rival that is not drawing a ticket, or enter if no rival is left.
w1(p) ==
  /\ pc[p] = "w1"
  /\ \/ \E q \in unchecked[p] :
          /\ ~flag[q]
          /\ nxt' = [nxt EXCEPT ![p] = q]
          /\ previous' = [previous EXCEPT ![p] = -1]
          /\ Goto(p, "w2")
     \/ /\ unchecked[p] = {}
        /\ Goto(p, "cs")
        /\ UNCHANGED <<nxt, previous>>
  /\ UNCHANGED <<num, flag, unchecked, max>>

\* q has no ticket, a later one, or another one than at p's last read.
MayPass(p, q) ==
  \/ num[q] = 0
  \/ <<num[p], p>> \prec <<num[q], q>>
  \/ previous[p] # -1 /\ num[q] # previous[p]

\* Read the rival's ticket until it may be passed.
w2(p) ==
  /\ pc[p] = "w2"
  /\ LET q == nxt[p]
         rest == unchecked[p] \ {q}
     IN  IF MayPass(p, q)
           THEN /\ unchecked' = [unchecked EXCEPT ![p] = rest]
                /\ Goto(p, IF rest = {} THEN "cs" ELSE "w1")
                /\ UNCHANGED previous
           ELSE /\ previous' = [previous EXCEPT ![p] = num[q]]
                /\ UNCHANGED <<pc, unchecked>>
  /\ UNCHANGED <<num, flag, max, nxt>>

\* Leave the critical section.
cs(p) ==
  /\ pc[p] = "cs"
  /\ Goto(p, "exit")
  /\ UNCHANGED <<num, flag, unchecked, max, nxt, previous>>

\* Give the ticket back.
exit(p) ==
  /\ pc[p] = "exit"
  /\ \/ GarbleNum(p) /\ UNCHANGED pc
     \/ num' = [num EXCEPT ![p] = 0] /\ Goto(p, "ncs")
  /\ UNCHANGED <<flag, unchecked, max, nxt, previous>>

Next ==
  \E p \in Procs :
    \/ ncs(p) \/ e1(p) \/ e2(p) \/ e3(p) \/ e4(p)
    \/ w1(p) \/ w2(p) \/ cs(p) \/ exit(p)

Spec == Init /\ [][Next]_vars
=============================================================================
