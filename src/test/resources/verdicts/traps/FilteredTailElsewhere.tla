---- MODULE FilteredTailElsewhere ----
\* expect: refuted
\* Idle sets the flag when the queue is empty. That Serve filters the tail of a queue says
\* nothing about the queue in other steps.
EXTENDS Integers, Sequences
VARIABLES q, idle
Positive(n) == n > 0
Init == q = <<>> /\ idle = FALSE
Next == IF Len(q) > 0
        THEN q' = SelectSeq(Tail(q), Positive) /\ UNCHANGED idle
        ELSE q' = q /\ idle' = TRUE
Inv == /\ q \in Seq(Int)
       /\ idle \in BOOLEAN
       /\ IF Len(q) > 0 THEN Len(SelectSeq(Tail(q), Positive)) >= 0 /\ ~idle ELSE ~idle
Spec == Init /\ [][Next]_<<q, idle>>
THEOREM Spec => []Inv
====
