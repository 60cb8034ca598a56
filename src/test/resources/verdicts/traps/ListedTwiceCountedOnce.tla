---- MODULE ListedTwiceCountedOnce ----
\* expect: refuted
\* The two chosen numbers may coincide, and then the set has one member.
EXTENDS Integers, FiniteSets
VARIABLE pair
Init == pair = {0, 1}
Next == \E a, b \in 0..3 : pair' = {a, b}
Inv == pair \subseteq 0..3 /\ Cardinality(pair) = 2
Spec == Init /\ [][Next]_pair
THEOREM Spec => []Inv
====
