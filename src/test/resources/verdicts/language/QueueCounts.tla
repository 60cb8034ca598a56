---- MODULE QueueCounts ----
\* Three ways to count the requests in a queue.
\* expect: proved
\* near miss: IF Head(wire) = "req" THEN open - 1 ELSE open ~> open - 1
EXTENDS Integers, Sequences, FiniteSets
VARIABLES wire, open
RECURSIVE Requests(_)
Requests(q) == IF q = <<>> THEN 0 ELSE IF Head(q) = "req" THEN 1 + Requests(Tail(q)) ELSE Requests(Tail(q))
Send(m) == wire' = Append(wire, m) /\ open' = open + (IF m = "req" THEN 1 ELSE 0)
Take == wire # <<>> /\ wire' = Tail(wire) /\ open' = IF Head(wire) = "req" THEN open - 1 ELSE open
Spec == wire = <<>> /\ open = 0 /\ [][Take \/ \E m \in {"req", "ack"} : Send(m)]_<<wire, open>>
Inv == /\ wire \in Seq({"req", "ack"}) /\ open \in Int
       /\ Requests(wire) = open
       /\ Cardinality({i \in DOMAIN wire : wire[i] = "req"}) = open
       /\ Len(SelectSeq(wire, LAMBDA m : m = "req")) = open
THEOREM Spec => []Inv
====
