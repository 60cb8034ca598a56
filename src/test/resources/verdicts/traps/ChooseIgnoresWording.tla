---- MODULE ChooseIgnoresWording ----
\* expect: proved
\* The two conditions have the same solutions, so they give the same choice.
EXTENDS Integers
VARIABLE x
Init == x = CHOOSE n \in 1..9 : n > 4
Next == x' = CHOOSE m \in 5..20 : m < 10
Inv == x = CHOOSE k \in Nat : 5 <= k /\ k <= 9
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
