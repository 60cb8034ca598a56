---- MODULE RecursionOverTailOfEmpty ----
\* expect: not-proved
\* Tail(<<>>) is unspecified. An equation that was unfolded for the tail of a queue with
\* elements does not give it a length.
EXTENDS Integers, Sequences
VARIABLE q
RECURSIVE IsSequence(_, _)
IsSequence(s, n) == IF n = 0 THEN s \in Seq(Nat) ELSE IsSequence(s, n - 1)
Init == q \in Seq(Nat)
Next == FALSE
Inv == (Len(q) > 0 => IsSequence(Tail(q), 0)) => IsSequence(Tail(q), 0)
Spec == Init /\ [][Next]_q
THEOREM Spec => []Inv
====
