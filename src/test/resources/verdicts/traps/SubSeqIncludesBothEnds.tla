---- MODULE SubSeqIncludesBothEnds ----
\* expect: refuted
\* SubSeq(s, k, k) is not empty: it holds the element at k.
EXTENDS Integers, Sequences
VARIABLE s
Init == s = <<>>
Next == \E k \in 1..2 : s' = SubSeq(<<7, 8>>, k, k)
Inv == s = <<>>
Spec == Init /\ [][Next]_s
THEOREM Spec => []Inv
====
