---- MODULE HeadOfEmptyHasNoType ----
\* expect: refuted
\* The head of an empty sequence of numbers need not be a number.
EXTENDS Integers, Sequences
VARIABLES q, out
Init == q = <<>> /\ out = 0
Next == out' = Head(q) /\ UNCHANGED q
Inv == q \in Seq(Nat) /\ out \in Nat
Spec == Init /\ [][Next]_<<q, out>>
THEOREM Spec => []Inv
====
