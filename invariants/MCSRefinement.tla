--------------------------- MODULE MCSRefinement ----------------------------
(* The history variables of MCS change nothing: with them hidden, MCS has exactly
   the behaviours of PublishedMCS. `--all` proves both directions. *)
EXTENDS MCS

Source == INSTANCE PublishedMCS
Proof == INSTANCE MCSInv

TypeOK == Proof!TypeOK

\* Both give the history a value in any state, so they rule nothing out.

StartHistory == pos = [p \in Procs |-> 0] /\ head = 0 /\ tail = 0

RecordHistory(p) ==
  LET joins == pc[p] = "l2"
      leaves == pc[p] = "l11" \/ (pc[p] = "l8" /\ glock = p)
  IN  /\ pos' = IF joins THEN [pos EXCEPT ![p] = tail] ELSE pos
      /\ tail' = IF joins THEN tail + 1 ELSE tail
      /\ head' = IF leaves THEN head + 1 ELSE head

\* The published lock, with the history kept beside it.
Recorded ==
  /\ Source!Init /\ StartHistory
  /\ [][\E p \in Procs : Source!Step(p) /\ RecordHistory(p)]_vars

\* The history adds no behaviour.
THEOREM Spec => []TypeOK
THEOREM Spec => Source!Spec

\* It takes none away: every published step is enabled, whatever the history.
THEOREM Recorded => []TypeOK
THEOREM Recorded => Spec
=============================================================================
