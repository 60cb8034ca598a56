---- MODULE CountOverTailOfEmpty ----
\* expect: refuted
\* The queue may be empty. What is known of the size of a part of DOMAIN Tail(q) holds only
\* where q has a tail.
EXTENDS Integers, Sequences, FiniteSets
VARIABLE q
Init == q \in Seq(Nat)
Next == UNCHANGED q
Inv == IF Len(q) > 0 THEN Cardinality({i \in DOMAIN Tail(q) : q[i] > 0}) >= 0 ELSE FALSE
Spec == Init /\ [][Next]_q
THEOREM Spec => []Inv
====
