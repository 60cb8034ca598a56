---- MODULE SelectSeqPrimesItsItem ----
\* expect: not-proved
\* The test is applied to the expression q[i], so it sees the item grow and the step is possible.
EXTENDS Integers, Sequences
VARIABLE q
Next == q' = <<6>> /\ SelectSeq(q, LAMBDA item : item' > item) # <<>>
THEOREM q = <<5>> /\ [][Next]_q => [](q = <<5>>)
====
