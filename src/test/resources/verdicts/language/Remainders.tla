----------------------------- MODULE Remainders -----------------------------
\* expect: proved
\* Division rounds down, and a remainder stays below its divisor.
\* near miss: (hand + 1) % N ~> (hand % N) + 1
\* near miss: (-7) \div 2 = -4 ~> (-7) \div 2 = -3
EXTENDS Integers
CONSTANT N
ASSUME N \in Nat \ {0}
VARIABLES hand, even
Init == hand = 0 /\ even = 0
Next == hand' = (hand + 1) % N /\ even' = even - 2
Inv == hand \in 0..(N - 1) /\ even \in Int /\ even % 2 = 0 /\ (-7) \div 2 = -4
Spec == Init /\ [][Next]_<<hand, even>>
THEOREM Spec => []Inv
=============================================================================
