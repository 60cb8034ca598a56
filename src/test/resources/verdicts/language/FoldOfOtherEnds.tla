---- MODULE FoldOfOtherEnds ----
\* It adds the first item but drops the last, so it is no sum of the items.
\* expect: refuted
EXTENDS Integers, Sequences
VARIABLE x
RECURSIVE Odd(_)
Odd(q) == IF q = <<>> THEN 0 ELSE Head(q) + Odd(SubSeq(q, 1, Len(q) - 1))
Spec == x \in 1..2 /\ [][x' = x]_x
THEOREM Spec => [](x \in 1..2 /\ Odd(<<x, 1>>) = x + 1)
====
