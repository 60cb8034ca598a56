---- MODULE ChooseWithSpareParameter ----
\* expect: proved
\* The condition of the CHOOSE mentions a bound name that neither its range nor its key does.
EXTENDS Integers, FiniteSets
VARIABLE x
Least(n, slack) == CHOOSE a \in 0..n : \A b \in 0..n : a <= b + slack
Init == x = 0
Next == UNCHANGED x
Inv == \A n, slack \in Nat : Least(n, slack) <= n
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
