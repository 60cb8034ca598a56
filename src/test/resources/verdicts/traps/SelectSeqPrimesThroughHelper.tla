---- MODULE SelectSeqPrimesThroughHelper ----
\* expect: not-proved
\* The same, where the test is first passed to another operator.
EXTENDS Integers, Sequences
VARIABLE q
Count(s, Test(_)) == Len(SelectSeq(s, Test))
Grows(item) == item' > item
Next == q' = <<6>> /\ Count(q, Grows) = 1
THEOREM q = <<5>> /\ [][Next]_q => [](q = <<5>>)
====
