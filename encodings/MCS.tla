-------------------------------- MODULE MCS --------------------------------
(* The queue lock of John Mellor-Crummey and Michael Scott, with the steps and
   names of the CafeOBJ specification published at
   https://tamntt.bitbucket.io/Research/cafeobj/mcs/mcs.cafe.

   The processes that hold or await the lock form a linked list, whose last
   element is glock. Each one spins on its own flag, which its predecessor
   clears on the way out.

     rs    remainder section
     l1    next[p] := nop
     l2    pred[p] := fetch-and-store(glock, p)
     l3    if pred[p] # nop then
     l4      lock[p] := TRUE
     l5      next[pred[p]] := p
     l6      while lock[p] do nothing
     cs    critical section
     l7    if next[p] = nop then
     l8      if compare-and-swap(glock, p, nop) then
     l9        goto rs
     l10     while next[p] = nop do nothing
     l11   lock[next[p]] := FALSE
     l12   goto rs

   The variables pos, head and tail are our addition. They number the processes
   in their order of arrival, for the invariants to speak of. MCSRefinement
   proves that the lock behaves as it does without them.

   For TLC, bound tail with a state constraint. *)
EXTENDS Integers

CONSTANTS Procs, nop
ASSUME nop \notin Procs

VARIABLES
  pc,
  glock,  \* shared: the last process in the queue, or nop
  next,   \* shared: each process's successor, once that has linked itself
  lock,   \* shared: whether it has to go on waiting
  pred,   \* its predecessor, or nop if it found the queue empty
  pos,    \* history: the position at which it last joined the queue
  head,   \* history: the position of the first process in the queue
  tail    \* history: the position of the next process to join

history == <<pos, head, tail>>
vars == <<pc, glock, next, lock, pred, pos, head, tail>>

Init ==
  /\ pc = [p \in Procs |-> "rs"]
  /\ glock = nop
  /\ next = [p \in Procs |-> nop]
  /\ lock = [p \in Procs |-> FALSE]
  /\ pred = [p \in Procs |-> nop]
  /\ pos = [p \in Procs |-> 0]
  /\ head = 0
  /\ tail = 0

Goto(p, label) == pc' = [pc EXCEPT ![p] = label]

\* Leave the remainder section.
want(p) ==
  /\ pc[p] = "rs"
  /\ Goto(p, "l1")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

\* Forget the last successor.
stnxt(p) ==
  /\ pc[p] = "l1"
  /\ next' = [next EXCEPT ![p] = nop]
  /\ Goto(p, "l2")
  /\ UNCHANGED <<glock, lock, pred, history>>

\* Join the queue.
stprd(p) ==
  /\ pc[p] = "l2"
  /\ pred' = [pred EXCEPT ![p] = glock]
  /\ glock' = p
  /\ pos' = [pos EXCEPT ![p] = tail]
  /\ tail' = tail + 1
  /\ Goto(p, "l3")
  /\ UNCHANGED <<next, lock, head>>

\* Enter at once if the queue was empty.
chprd(p) ==
  /\ pc[p] = "l3"
  /\ Goto(p, IF pred[p] = nop THEN "cs" ELSE "l4")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

\* Get ready to wait.
stlck(p) ==
  /\ pc[p] = "l4"
  /\ lock' = [lock EXCEPT ![p] = TRUE]
  /\ Goto(p, "l5")
  /\ UNCHANGED <<glock, next, pred, history>>

\* Link to the predecessor.
stnpr(p) ==
  /\ pc[p] = "l5"
  /\ next' = [next EXCEPT ![pred[p]] = p]
  /\ Goto(p, "l6")
  /\ UNCHANGED <<glock, lock, pred, history>>

\* Spin until the predecessor hands over.
chlck(p) ==
  /\ pc[p] = "l6"
  /\ Goto(p, IF lock[p] THEN "l6" ELSE "cs")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

\* Leave the critical section.
exit(p) ==
  /\ pc[p] = "cs"
  /\ Goto(p, "l7")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

\* Look for a successor.
chnxt(p) ==
  /\ pc[p] = "l7"
  /\ Goto(p, IF next[p] = nop THEN "l8" ELSE "l11")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

\* None has linked itself. Empty the queue, unless one has joined.
chglk(p) ==
  /\ pc[p] = "l8"
  /\ IF glock = p
       THEN glock' = nop /\ head' = head + 1 /\ Goto(p, "l9")
       ELSE UNCHANGED <<glock, head>> /\ Goto(p, "l10")
  /\ UNCHANGED <<next, lock, pred, pos, tail>>

go2rs(p) ==
  /\ pc[p] = "l9"
  /\ Goto(p, "rs")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

\* Spin until the successor has linked itself.
chnxt2(p) ==
  /\ pc[p] = "l10"
  /\ Goto(p, IF next[p] = nop THEN "l10" ELSE "l11")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

\* Hand the lock over.
stlnx(p) ==
  /\ pc[p] = "l11"
  /\ lock' = [lock EXCEPT ![next[p]] = FALSE]
  /\ head' = head + 1
  /\ Goto(p, "l12")
  /\ UNCHANGED <<glock, next, pred, pos, tail>>

go2rs2(p) ==
  /\ pc[p] = "l12"
  /\ Goto(p, "rs")
  /\ UNCHANGED <<glock, next, lock, pred, history>>

Next ==
  \E p \in Procs :
    \/ want(p) \/ stnxt(p) \/ stprd(p) \/ chprd(p)
    \/ stlck(p) \/ stnpr(p) \/ chlck(p)
    \/ exit(p) \/ chnxt(p) \/ chglk(p) \/ go2rs(p)
    \/ chnxt2(p) \/ stlnx(p) \/ go2rs2(p)

Spec == Init /\ [][Next]_vars
=============================================================================
