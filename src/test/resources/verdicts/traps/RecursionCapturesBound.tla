---- MODULE RecursionCapturesBound ----
\* expect: proved
\* near miss: floor' = floor - 1 ~> floor' = floor + 1
\* The recursion captures a parameter, which has another value after the step.
EXTENDS Integers
CONSTANT Days
ASSUME Days \in Nat
VARIABLES stock, floor
Covered(last, least) ==
  LET upTo[d \in 0..last] == IF d = 0 THEN TRUE ELSE least <= stock[d] /\ upTo[d - 1]
  IN upTo[last]
Inv == stock \in [1..Days -> 0..2] /\ floor \in Int /\ Covered(Days, floor)
Init == Inv
Next == floor' = floor - 1 /\ UNCHANGED stock
THEOREM Init /\ [][Next]_<<stock, floor>> => []Inv
====
