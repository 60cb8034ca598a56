------------------------ MODULE DeconstructedBakery ------------------------
(* The algorithm of Leslie Lamport's "Deconstructing the Bakery to Build a
   Distributed State Machine", with the steps and labels of the version that he
   and Stephan Merz proved, in which a ticket is chosen in several steps.

   Node i keeps its ticket in number[i], and each other node j has its own copy
   of it, localNum[j][i]. A node runs three kinds of process:

     <<i>>           draws the ticket and enters the critical section;
     <<i, j>>        tells j the ticket, and waits until i may pass j;
     <<i, j, "wr">>  clears j's copy, some time after i has left.

   For TLC, replace Nat by a finite range and qm by a model value. *)
EXTENDS Integers

CONSTANT N
ASSUME N \in Nat

Procs == 1..N
OtherProcs(i) == Procs \ {i}

ProcIds == {<<i>> : i \in Procs}
SubProcs == {s \in Procs \X Procs : s[1] # s[2]}
WrProcs == {w \in Procs \X Procs \X {"wr"} : w[1] # w[2]}
ProcSet == ProcIds \cup SubProcs \cup WrProcs

\* The paper's question mark: what a copy holds while it is being written.
qm == CHOOSE x : x \notin Nat

\* Pairs <<ticket, node>> in lexicographic order.
a \ll b == a[1] < b[1] \/ (a[1] = b[1] /\ a[2] < b[2])

VARIABLES
  number,    \* each node's ticket, or 0
  localNum,  \* localNum[j][i] is j's copy of number[i]
  localCh,   \* localCh[j][i] is 1 while j is to wait for i's choice
  pc,
  unRead,    \* the nodes whose tickets a main process has yet to read
  v          \* the highest ticket that it has read

vars == <<number, localNum, localCh, pc, unRead, v>>

Init ==
  /\ number = [i \in Procs |-> 0]
  /\ localNum = [j \in Procs |-> [i \in OtherProcs(j) |-> 0]]
  /\ localCh = [j \in Procs |-> [i \in OtherProcs(j) |-> 0]]
  /\ pc = [id \in ProcSet |-> IF id \in ProcIds THEN "ncs"
                              ELSE IF id \in SubProcs THEN "ch" ELSE "wr"]
  /\ unRead = [id \in ProcIds |-> {}]
  /\ v = [id \in ProcIds |-> 0]

Goto(id, label) == pc' = [pc EXCEPT ![id] = label]

SubProcsAt(i, label) == \A j \in OtherProcs(i) : pc[<<i, j>>] = label

\* Node i changes its ticket, and begins to write every copy of it.
SetNumber(i, n) ==
  /\ number' = [number EXCEPT ![i] = n]
  /\ localNum' = [j \in Procs |-> [k \in OtherProcs(j) |->
                    IF k = i THEN qm ELSE localNum[j][k]]]
-----------------------------------------------------------------------------
\* The main process <<i>>.

\* Leave the noncritical section.
ncs(i) ==
  /\ pc[<<i>>] = "ncs"
  /\ Goto(<<i>>, "M")
  /\ UNCHANGED <<number, localNum, localCh, unRead, v>>

\* Wait until every other node has been told that i is choosing.
M(i) ==
  /\ pc[<<i>>] = "M"
  /\ SubProcsAt(i, "test")
  /\ unRead' = [unRead EXCEPT ![<<i>>] = OtherProcs(i)]
  /\ Goto(<<i>>, "M0")
  /\ UNCHANGED <<number, localNum, localCh, v>>

\* Read the copies of the other tickets, one in each step; then take any
\* higher ticket.
M0(i) ==
  /\ pc[<<i>>] = "M0"
  /\ \/ \E j \in unRead[<<i>>] :
          LET read == localNum[i][j]
          IN  /\ v' = [v EXCEPT ![<<i>>] =
                         IF read # qm /\ read > @ THEN read ELSE @]
              /\ unRead' = [unRead EXCEPT ![<<i>>] = @ \ {j}]
              /\ UNCHANGED <<number, localNum, pc>>
     \/ /\ unRead[<<i>>] = {}
        /\ \E n \in Nat : n > v[<<i>>] /\ SetNumber(i, n)
        /\ v' = [v EXCEPT ![<<i>>] = 0]
        /\ Goto(<<i>>, "L")
        /\ UNCHANGED unRead
  /\ UNCHANGED localCh

\* Enter once every subprocess has passed its node.
L(i) ==
  /\ pc[<<i>>] = "L"
  /\ SubProcsAt(i, "ch")
  /\ Goto(<<i>>, "cs")
  /\ UNCHANGED <<number, localNum, localCh, unRead, v>>

\* Leave the critical section.
cs(i) ==
  /\ pc[<<i>>] = "cs"
  /\ Goto(<<i>>, "P")
  /\ UNCHANGED <<number, localNum, localCh, unRead, v>>

\* Give the ticket back.
P(i) ==
  /\ pc[<<i>>] = "P"
  /\ SetNumber(i, 0)
  /\ Goto(<<i>>, "ncs")
  /\ UNCHANGED <<localCh, unRead, v>>
-----------------------------------------------------------------------------
\* The subprocess <<i, j>>.

\* Tell j that i is choosing.
ch(i, j) ==
  /\ pc[<<i, j>>] = "ch"
  /\ pc[<<i>>] = "M"
  /\ localCh' = [localCh EXCEPT ![j][i] = 1]
  /\ Goto(<<i, j>>, "test")
  /\ UNCHANGED <<number, localNum, unRead, v>>

\* Tell j the ticket.
test(i, j) ==
  /\ pc[<<i, j>>] = "test"
  /\ pc[<<i>>] = "L"
  /\ localNum' = [localNum EXCEPT ![j][i] = number[i]]
  /\ Goto(<<i, j>>, "Lb")
  /\ UNCHANGED <<number, localCh, unRead, v>>

\* Tell j that i has chosen.
Lb(i, j) ==
  /\ pc[<<i, j>>] = "Lb"
  /\ localCh' = [localCh EXCEPT ![j][i] = 0]
  /\ Goto(<<i, j>>, "L2")
  /\ UNCHANGED <<number, localNum, unRead, v>>

\* Wait while j is choosing.
L2(i, j) ==
  /\ pc[<<i, j>>] = "L2"
  /\ localCh[i][j] = 0
  /\ Goto(<<i, j>>, "L3")
  /\ UNCHANGED <<number, localNum, localCh, unRead, v>>

\* Wait while j has an earlier ticket. A copy that is being written may be
\* read as 0.
L3(i, j) ==
  /\ pc[<<i, j>>] = "L3"
  /\ localNum[i][j] \notin {0, qm} => <<number[i], i>> \ll <<localNum[i][j], j>>
  /\ Goto(<<i, j>>, "ch")
  /\ UNCHANGED <<number, localNum, localCh, unRead, v>>
-----------------------------------------------------------------------------
\* The process <<i, j, "wr">> ends the write of 0 that P began, unless i has a
\* new ticket by then.
wr(i, j) ==
  /\ pc[<<i, j, "wr">>] = "wr"
  /\ localNum[j][i] = qm
  /\ pc[<<i>>] \in {"ncs", "M", "M0"}
  /\ localNum' = [localNum EXCEPT ![j][i] = 0]
  /\ UNCHANGED <<number, localCh, pc, unRead, v>>

Next ==
  \E i \in Procs :
    \/ ncs(i) \/ M(i) \/ M0(i) \/ L(i) \/ cs(i) \/ P(i)
    \/ \E j \in OtherProcs(i) :
         \/ ch(i, j) \/ test(i, j) \/ Lb(i, j) \/ L2(i, j) \/ L3(i, j)
         \/ wr(i, j)

Spec == Init /\ [][Next]_vars
=============================================================================
