------------------------------- MODULE MCSInv -------------------------------
(* The invariants inv1 to inv19 and mutex of the published CafeOBJ specification
   of the MCS lock, with its recurring lists of labels given names.

   The source does not claim that they are inductive together, and as listed
   they are not: with four processes or more, stlnx can break inv11 and inv19,
   because nothing says that a waiting process is linked to the lock's holder.
   Queue makes them inductive, and `--inv TypeOK,Published` shows the step. *)
EXTENDS MCS

Labels == {"rs", "l1", "l2", "l3", "l4", "l5", "l6",
           "cs", "l7", "l8", "l9", "l10", "l11", "l12"}

TypeOK ==
  /\ pc \in [Procs -> Labels]
  /\ glock \in Procs \cup {nop}
  /\ next \in [Procs -> Procs \cup {nop}]
  /\ lock \in [Procs -> BOOLEAN]
  /\ pred \in [Procs -> Procs \cup {nop}]
  /\ pos \in [Procs -> Nat]
  /\ head \in Nat
  /\ tail \in Nat

\* p has not joined the queue yet, or has left it.
Outside(p) == pc[p] \in {"rs", "l1", "l2", "l9", "l12"}

\* p has joined, and has not linked itself to a predecessor.
Linking(p) == pc[p] \in {"l3", "l4", "l5"}

\* p has entered the critical section, and has not passed the lock on.
Entered(p) == pc[p] \in {"cs", "l7", "l8", "l10", "l11"}

\* The two ways to have the lock and not know it yet.
FoundEmpty(p) == pc[p] = "l3" /\ pred[p] = nop
Released(p) == pc[p] = "l6" /\ ~lock[p]

Holds(p) == Entered(p) \/ FoundEmpty(p) \/ Released(p)

\* next[p] may be left over from an earlier round.
Stale(p) == pc[p] \in {"l12", "rs", "l1"}
-----------------------------------------------------------------------------
mutex == \A p, q \in Procs : pc[p] = "cs" /\ pc[q] = "cs" => p = q

\* inv1, inv2, inv3 and inv7: no two processes hold the lock, case by case.
inv1 == \A p, q \in Procs : FoundEmpty(q) /\ p # q => ~Entered(p)

inv2 ==
  \A p, q \in Procs : (Entered(p) \/ FoundEmpty(p)) /\ pc[q] = "l6" => lock[q]

inv3 == \A p, q \in Procs : Entered(q) /\ p # q => ~Entered(p)

\* Without a last process the queue is empty.
inv4 == \A p \in Procs : glock = nop => Outside(p)

\* No two processes are about to link to the same predecessor.
inv5 ==
  \A p, q \in Procs : Linking(q) /\ p # q /\ Linking(p) => pred[q] # pred[p]

inv6 == \A p \in Procs : pc[p] = "l5" => lock[p]

inv7 == \A p, q \in Procs : Released(q) /\ p # q /\ pc[p] = "l6" => lock[p]

\* A holder that is also the last process is alone in the queue.
inv8 ==
  \A p, q \in Procs :
    /\ pc[q] \in {"cs", "l7", "l8"} \/ Released(q) \/ FoundEmpty(q)
    /\ glock = q
    /\ p # q
    => Outside(p)

\* A predecessor is not the last process.
inv9 == \A p \in Procs : Linking(p) => glock # pred[p]

\* A successor waits, and points back.
inv10 ==
  \A p, q \in Procs :
    ~Stale(q) /\ next[q] = p => pc[p] = "l6" /\ lock[p] /\ pred[p] = q

\* If the holder r is linked to the last process q, nobody else is queued.
inv11 ==
  \A p, q, r \in Procs :
    /\ Holds(r)
    /\ pc[q] = "l6" /\ lock[q]
    /\ glock = q
    /\ p # r /\ p # q
    /\ next[r] = q \/ pc[p] \notin {"l3", "l4", "l5", "l6"}
    => Outside(p)

\* The last process is queued, and is not handing over.
inv12 == \A p \in Procs : Outside(p) \/ pc[p] \in {"l10", "l11"} => glock # p

\* A predecessor stays in the queue, with next unset, until it is linked to.
inv13 ==
  \A p, q \in Procs :
    Linking(q) /\ p # q /\ pred[q] = p
      => ~(Outside(p) \/ pc[p] = "l11") /\ next[p] = nop

inv14 == \A p \in Procs : pred[p] # p

\* No two processes have the same successor.
inv15 ==
  \A p, q \in Procs :
    ~Stale(p) /\ p # q /\ next[q] # nop /\ ~Stale(q) => next[p] # next[q]

inv16 == \A p \in Procs : glock = p => next[p] = nop

inv17 == \A p \in Procs : pc[p] \in {"l2", "l9"} => next[p] = nop

inv18 == \A p \in Procs : next[p] # p

\* If the last process q is about to link to the holder r, nobody else is queued.
inv19 ==
  \A p, q, r \in Procs :
    /\ Holds(r)
    /\ Linking(q)
    /\ glock = q
    /\ p # r /\ p # q
    /\ pred[q] = r
    => Outside(p)

Published ==
  /\ inv1 /\ inv2 /\ inv3 /\ inv4 /\ inv5 /\ inv6 /\ inv7
  /\ inv8 /\ inv9 /\ inv10 /\ inv11 /\ inv12 /\ inv13 /\ inv14
  /\ inv15 /\ inv16 /\ inv17 /\ inv18 /\ inv19
  /\ mutex
-----------------------------------------------------------------------------
\* Our addition: the queued processes form one line, from the holder to glock.

Queued(p) == ~Outside(p)

PosInRange == \A p \in Procs : Queued(p) => head <= pos[p] /\ pos[p] < tail

PosDistinct ==
  \A p, q \in Procs : Queued(p) /\ Queued(q) /\ pos[p] = pos[q] => p = q

GlockIsLast ==
  IF glock = nop THEN head = tail ELSE Queued(glock) /\ pos[glock] = tail - 1

HolderIsFirst == \A p \in Procs : Queued(p) => (Holds(p) <=> pos[p] = head)

PredIsAhead ==
  \A p \in Procs :
    Queued(p) /\ ~Holds(p) =>
      pred[p] # nop /\ Queued(pred[p]) /\ pos[pred[p]] = pos[p] - 1

NextIsSet == \A p \in Procs : pc[p] = "l11" => next[p] # nop

PredIsSet == \A p \in Procs : pc[p] \in {"l4", "l5"} => pred[p] # nop

Queue ==
  /\ PosInRange /\ PosDistinct /\ GlockIsLast /\ HolderIsFirst
  /\ PredIsAhead /\ NextIsSet /\ PredIsSet

Inv == TypeOK /\ Published /\ Queue

THEOREM Spec => []Inv
THEOREM Spec => []mutex
=============================================================================
