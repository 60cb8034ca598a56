--------------------------- MODULE LogReplication ---------------------------
\* expect: proved
(* A primary ships its log to backups, entry by entry or as a snapshot, and
   commits what all of them hold. A backup may lose its uncommitted entries. *)
EXTENDS Naturals, Sequences, SequencesExt

CONSTANTS Backup, Command

VARIABLES primary, log, commit, network

vars == <<primary, log, commit, network>>

Init ==
    /\ primary = <<>>
    /\ log = [b \in Backup |-> <<>>]
    /\ commit = 0
    /\ network = {}

Propose(c) ==
    /\ primary' = Append(primary, c)
    /\ network' = network \cup {[index |-> Len(primary) + 1, entry |-> c]}
    /\ UNCHANGED <<log, commit>>

Accept(b) ==
    /\ \E m \in network :
        /\ m.index = Len(log[b]) + 1
        /\ log' = [log EXCEPT ![b] = @ \o <<m.entry>>]
    /\ UNCHANGED <<primary, commit, network>>

CatchUp(b) ==
    /\ log' = [log EXCEPT ![b] = @ \o SubSeq(primary, Len(@) + 1, Len(primary))]
    /\ UNCHANGED <<primary, commit, network>>

Crash(b) ==
    /\ log' = [log EXCEPT ![b] = SubSeq(@, 1, commit)]
    /\ UNCHANGED <<primary, commit, network>>

Commit ==
    /\ commit' \in {n \in DOMAIN primary : n > commit /\ \A b \in Backup : Len(log[b]) >= n}
    /\ UNCHANGED <<primary, log, network>>

Next ==
    \/ \E c \in Command : Propose(c)
    \/ \E b \in Backup : Accept(b) \/ CatchUp(b) \/ Crash(b)
    \/ Commit

Spec == Init /\ [][Next]_vars

TypeOK ==
    /\ primary \in Seq(Command)
    /\ log \in [Backup -> Seq(Command)]
    /\ commit \in 0..Len(primary)
    /\ network \subseteq [index : Nat, entry : Command]

Inv ==
    /\ TypeOK
    /\ \A m \in network : m.index \in DOMAIN primary /\ primary[m.index] = m.entry
    /\ \A b \in Backup : IsPrefix(log[b], primary) /\ commit <= Len(log[b])

LogsAgree == \A a, b \in Backup : IsPrefix(log[a], log[b]) \/ IsPrefix(log[b], log[a])

CommittedIsEverywhere == \A b \in Backup : IsPrefix(SubSeq(primary, 1, commit), log[b])

THEOREM Spec => []Inv
THEOREM Spec => []LogsAgree
THEOREM Spec => []CommittedIsEverywhere
=============================================================================
