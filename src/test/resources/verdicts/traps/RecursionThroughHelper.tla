---- MODULE RecursionThroughHelper ----
\* expect: proved
\* The recursive call stands in a helper that is not itself declared RECURSIVE.
EXTENDS Integers
VARIABLE x
RECURSIVE Down(_)
Help(n) == Down(n - 1)
Down(n) == IF n = 0 THEN 0 ELSE Help(n)
Init == x = Down(2)
Next == UNCHANGED x
Inv == x = 0
Spec == Init /\ [][Next]_x
THEOREM Spec => []Inv
====
