----------------------------- MODULE SelectSeqs -----------------------------
\* expect: proved
\* Filtering a queue keeps the type and the order of its elements.
\* near miss: e > 0 ~> e >= 0
EXTENDS Integers, Sequences
VARIABLES queue, kept
Init == queue = <<>> /\ kept = <<>>
Put == \E n \in Nat : queue' = Append(queue, n) /\ UNCHANGED kept
Sift == kept' = SelectSeq(queue, LAMBDA e : e > 0) /\ UNCHANGED queue
Next == Put \/ Sift
Inv == queue \in Seq(Nat) /\ kept \in Seq(Nat \ {0}) /\ Len(kept) <= Len(queue)
Spec == Init /\ [][Next]_<<queue, kept>>
THEOREM Spec => []Inv
=============================================================================
