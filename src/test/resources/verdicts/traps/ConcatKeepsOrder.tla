---- MODULE ConcatKeepsOrder ----
\* expect: refuted
\* Concatenation is not commutative: putting the new entry in front changes the head.
EXTENDS Integers, Sequences
VARIABLE log
Init == log = <<0>>
Next == \E n \in 1..2 : log' = <<n>> \o log
Inv == log \in Seq(Nat) /\ Len(log) > 0 /\ Head(log) = 0
Spec == Init /\ [][Next]_log
THEOREM Spec => []Inv
====
