--------------------------- MODULE NestedMessages ---------------------------
\* expect: proved
\* Records in a set hold sets and functions.
\* near miss: known |-> {n} ~> known |-> {}
EXTENDS Naturals
CONSTANT Node
VARIABLES clock, msgs
Message == [from : Node, known : SUBSET Node, stamp : [Node -> Nat]]
Init == clock = [n \in Node |-> 0] /\ msgs = {}
Tick(n) == clock' = [clock EXCEPT ![n] = @ + 1] /\ UNCHANGED msgs
Send(n) == msgs' = msgs \cup {[from |-> n, known |-> {n}, stamp |-> clock]} /\ UNCHANGED clock
Relay(n) == \E m \in msgs : msgs' = msgs \cup {[m EXCEPT !.known = @ \cup {n}]} /\ UNCHANGED clock
Next == \E n \in Node : Tick(n) \/ Send(n) \/ Relay(n)
Inv == /\ clock \in [Node -> Nat] /\ msgs \subseteq Message
       /\ \A m \in msgs : m.from \in m.known /\ \A n \in Node : m.stamp[n] <= clock[n]
Spec == Init /\ [][Next]_<<clock, msgs>>
THEOREM Spec => []Inv
=============================================================================
