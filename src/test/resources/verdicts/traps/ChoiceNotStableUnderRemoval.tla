---- MODULE ChoiceNotStableUnderRemoval ----
\* expect: refuted
\* Removing a member that was not chosen may change the choice.
EXTENDS Integers
VARIABLE x
Pick(S) == CHOOSE n \in S : TRUE
Init == x = Pick({1, 2, 3})
Next == UNCHANGED x
Inv == x # 3 => x = Pick({1, 2})
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
