---------------------------- MODULE PublishedMCS ----------------------------
(* The MCS lock with only the five variables of its CafeOBJ specification,
   https://tamntt.bitbucket.io/Research/cafeobj/mcs/mcs.cafe. Module MCS explains
   the steps and adds history variables; MCSRefinement compares the two.

   In the source, a transition whose condition is false leaves the state as it
   is. Here that is a stuttering step. *)
CONSTANTS Procs, nop
ASSUME nop \notin Procs

VARIABLES pc, glock, next, lock, pred

vars == <<pc, glock, next, lock, pred>>

Init ==
  /\ pc = [p \in Procs |-> "rs"]
  /\ glock = nop
  /\ next = [p \in Procs |-> nop]
  /\ lock = [p \in Procs |-> FALSE]
  /\ pred = [p \in Procs |-> nop]

\* As in the source's equations, a write to the entry of nop changes nothing.
Write(f, p, value) == f' = [q \in Procs |-> IF q = p THEN value ELSE f[q]]

Move(p, from, to) == pc[p] = from /\ Write(pc, p, to)

data == <<glock, next, lock, pred>>

want(p) == Move(p, "rs", "l1") /\ UNCHANGED data

stnxt(p) ==
  /\ Move(p, "l1", "l2")
  /\ Write(next, p, nop)
  /\ UNCHANGED <<glock, lock, pred>>

stprd(p) ==
  /\ Move(p, "l2", "l3")
  /\ Write(pred, p, glock)
  /\ glock' = p
  /\ UNCHANGED <<next, lock>>

chprd(p) ==
  Move(p, "l3", IF pred[p] = nop THEN "cs" ELSE "l4") /\ UNCHANGED data

stlck(p) ==
  /\ Move(p, "l4", "l5")
  /\ Write(lock, p, TRUE)
  /\ UNCHANGED <<glock, next, pred>>

stnpr(p) ==
  /\ Move(p, "l5", "l6")
  /\ Write(next, pred[p], p)
  /\ UNCHANGED <<glock, lock, pred>>

chlck(p) ==
  Move(p, "l6", IF lock[p] THEN "l6" ELSE "cs") /\ UNCHANGED data

exit(p) == Move(p, "cs", "l7") /\ UNCHANGED data

chnxt(p) ==
  Move(p, "l7", IF next[p] = nop THEN "l8" ELSE "l11") /\ UNCHANGED data

chglk(p) ==
  /\ Move(p, "l8", IF glock = p THEN "l9" ELSE "l10")
  /\ glock' = IF glock = p THEN nop ELSE glock
  /\ UNCHANGED <<next, lock, pred>>

go2rs(p) == Move(p, "l9", "rs") /\ UNCHANGED data

chnxt2(p) ==
  Move(p, "l10", IF next[p] = nop THEN "l10" ELSE "l11") /\ UNCHANGED data

stlnx(p) ==
  /\ Move(p, "l11", "l12")
  /\ Write(lock, next[p], FALSE)
  /\ UNCHANGED <<glock, next, pred>>

go2rs2(p) == Move(p, "l12", "rs") /\ UNCHANGED data

Step(p) ==
  \/ want(p) \/ stnxt(p) \/ stprd(p) \/ chprd(p)
  \/ stlck(p) \/ stnpr(p) \/ chlck(p)
  \/ exit(p) \/ chnxt(p) \/ chglk(p) \/ go2rs(p)
  \/ chnxt2(p) \/ stlnx(p) \/ go2rs2(p)

Next == \E p \in Procs : Step(p)

Spec == Init /\ [][Next]_vars
=============================================================================
