---- MODULE SelectSeqReadsNextState ----
\* expect: proved
\* near miss: item > limit' ~> item >= limit'
\* A test may read the next state, as long as it does not prime its item.
EXTENDS Integers, Sequences
VARIABLES q, limit
Keep(s, Test(_)) == SelectSeq(s, LAMBDA item : Test(item) /\ item # limit' + 1)
Next == limit' = limit + 1 /\ q' = Keep(q, LAMBDA item : item > limit')
Inv == limit \in Int /\ q \in Seq(Int) /\ \A i \in 1..Len(q) : q[i] > limit
THEOREM q = <<5>> /\ limit = 0 /\ [][Next]_<<q, limit>> => []Inv
====
