------------------------------- MODULE Sorted -------------------------------
\* expect: proved
\* Integers can be sorted, so SortSeq keeps the type of a sequence of them.
\* near miss: Append(queue, n) ~> Append(queue, n - 1)
EXTENDS Integers, Sequences, TLC
VARIABLE queue
Init == queue = <<>>
Next == \E n \in Nat : queue' = SortSeq(Append(queue, n), <)
Inv == queue \in Seq(Nat)
Spec == Init /\ [][Next]_queue
THEOREM Spec => []Inv
=============================================================================
