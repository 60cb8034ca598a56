------------------------------ MODULE Tickets ------------------------------
(***************************************************************************)
(* The launcher checks this folder once, to learn which classes to archive *)
(* for quick starts.  So the module uses many common constructs.           *)
(***************************************************************************)
EXTENDS Integers, FiniteSets, Sequences, TLAPS

CONSTANTS N, Value
ASSUME Positive == N \in Nat \ {0}

Proc == 1..N
Entry == [by : Proc, value : Value]
a \prec b == \/ a[1] < b[1]
             \/ a[1] = b[1] /\ a[2] < b[2]

VARIABLES pc, ticket, issued, serving, waiting, written, log
vars == <<pc, ticket, issued, serving, waiting, written, log>>

Init == /\ pc = [p \in Proc |-> CASE p = 1 -> "idle" [] OTHER -> "idle"]
        /\ ticket = [p \in Proc |-> 0]
        /\ issued = 0
        /\ serving = 0
        /\ waiting = [p \in Proc |-> {}]
        /\ written = {}
        /\ log = <<>>

Draw(p) == /\ pc[p] = "idle"
           /\ ticket' = [ticket EXCEPT ![p] = issued]
           /\ issued' = issued + 1
           /\ waiting' = [waiting EXCEPT ![p] = {q \in Proc : pc[q] # "idle"} \ {p}]
           /\ pc' = [pc EXCEPT ![p] = "wait"]
           /\ UNCHANGED <<serving, written, log>>

Enter(p) == /\ pc[p] = "wait"
            /\ IF ticket[p] = serving
                 THEN /\ pc' = [pc EXCEPT ![p] = "inside"]
                      /\ UNCHANGED waiting
                 ELSE /\ \E q \in waiting[p] : waiting' = [waiting EXCEPT ![p] = @ \ {q}]
                      /\ pc' = pc
            /\ UNCHANGED <<ticket, issued, serving, written, log>>

Leave(p) == /\ pc[p] = "inside"
            /\ \E v \in Value : LET entry == [by |-> p, value |-> v]
                                IN  written' = written \cup {entry}
            /\ log' = Append(log, p)
            /\ serving' = serving + 1
            /\ pc' = [pc EXCEPT ![p] = "idle"]
            /\ UNCHANGED <<ticket, issued, waiting>>

Next == \E p \in Proc : Draw(p) \/ Enter(p) \/ Leave(p)
Spec == Init /\ [][Next]_vars /\ \A p \in Proc : WF_vars(Leave(p))

TypeOK == /\ pc \in [Proc -> {"idle", "wait", "inside"}]
          /\ ticket \in [Proc -> Nat]
          /\ issued \in Nat
          /\ serving \in Int
          /\ waiting \in [Proc -> SUBSET Proc]
          /\ written \subseteq Entry
          /\ log \in Seq(Proc)

Ordered == /\ serving = Len(log)
           /\ \A p \in Proc : /\ pc[p] \in {"wait", "inside"} => ticket[p] < issued
                              /\ pc[p] = "inside" => ticket[p] = serving
                              /\ p \notin waiting[p]
           /\ \A p, q \in Proc :
                p # q /\ pc[p] # "idle" /\ pc[q] # "idle" => ticket[p] # ticket[q]

Inv == TypeOK /\ Ordered

Mutex == \A p, q \in Proc :
           <<ticket[p], p>> \prec <<ticket[q], q>> => ~(pc[p] = "inside" /\ pc[q] = "inside")

THEOREM Spec => []Mutex
<1>1. Inv /\ [Next]_vars => Inv'
  OMITTED
<1>2. QED
  BY <1>1, PTL
=============================================================================
