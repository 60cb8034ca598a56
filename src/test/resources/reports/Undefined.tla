\* induct check Undefined.tla --inv TypeOK
---- MODULE Undefined ----
EXTENDS Naturals, Sequences
VARIABLES queue, last
Init == queue = <<>> /\ last = 0
Put == queue' = Append(queue, 1) /\ UNCHANGED last
Peek == last' = Head(queue) /\ UNCHANGED queue
Next == Put \/ Peek
Spec == Init /\ [][Next]_<<queue, last>>
TypeOK == queue \in Seq(Nat) /\ last \in Nat
====
