----------------------------- MODULE TicketLock -----------------------------
\* expect: proved
\* The ticket lock. A thread's local state is a record.
EXTENDS Naturals
CONSTANT Thread
VARIABLES thread, nextTicket, serving

vars == <<thread, nextTicket, serving>>

Init == /\ thread = [t \in Thread |-> [phase |-> "idle", ticket |-> 0]]
        /\ nextTicket = 0
        /\ serving = 0

Step(t) ==
  CASE thread[t].phase = "idle" ->
         /\ thread' = [thread EXCEPT ![t] = [phase |-> "waiting", ticket |-> nextTicket]]
         /\ nextTicket' = nextTicket + 1
         /\ UNCHANGED serving
    [] thread[t].phase = "waiting" ->
         /\ thread[t].ticket <= serving
         /\ thread' = [thread EXCEPT ![t].phase = "critical"]
         /\ UNCHANGED <<nextTicket, serving>>
    [] OTHER ->
         /\ thread' = [thread EXCEPT ![t].phase = "idle", ![t].ticket = 0]
         /\ serving' = serving + 1
         /\ UNCHANGED nextTicket

Next == \E t \in Thread : Step(t)
Spec == Init /\ [][Next]_vars

Active == {t \in Thread : thread[t].phase # "idle"}
Critical == {t \in Thread : thread[t].phase = "critical"}

TypeInvariant ==
  /\ thread \in [Thread -> [phase : {"idle", "waiting", "critical"}, ticket : Nat]]
  /\ nextTicket \in Nat
  /\ serving \in 0..nextTicket

Invariant ==
  /\ TypeInvariant
  /\ {thread[t].ticket : t \in Active} = serving..(nextTicket - 1)
  /\ \A s, t \in Active : thread[s].ticket = thread[t].ticket => s = t
  /\ \A t \in Critical : thread[t].ticket = serving

Exclusion == Critical = {} \/ \E t \in Thread : Critical = {t}

THEOREM Spec => []Invariant
THEOREM Spec => []Exclusion
=============================================================================
