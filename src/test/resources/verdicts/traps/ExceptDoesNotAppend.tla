---- MODULE ExceptDoesNotAppend ----
\* expect: refuted
\* An update just past the end leaves the sequence as it was, while the counter goes on.
EXTENDS Integers, Sequences
VARIABLES s, count
Init == s = <<>> /\ count = 0
Next == s' = [s EXCEPT ![Len(s) + 1] = 0] /\ count' = count + 1
Inv == s \in Seq({0}) /\ count = Len(s)
Spec == Init /\ [][Next]_<<s, count>>
THEOREM Spec => []Inv
====
