----------------------------- MODULE Unsortable -----------------------------
\* expect: not-proved
\* Each hand beats the next and the last beats the first, so no permutation sorts all three.
EXTENDS Integers, Sequences, TLC
VARIABLE hands
Beats(a, b) == b = (a + 1) % 3
Init == hands = <<0, 1, 2>>
Next == hands' = SortSeq(hands, Beats)
Inv == hands \in Seq(0..2)
Spec == Init /\ [][Next]_hands
THEOREM Spec => []Inv
=============================================================================
