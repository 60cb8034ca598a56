---- MODULE RecursionInTwoStates ----
\* expect: proved
\* near miss: seen \cup {k} ~> seen \ {k}
\* The recursion reads a variable, and a parameter that only its domain mentions comes first.
EXTENDS Integers
CONSTANT Last
ASSUME Last \in Nat
VARIABLE seen
Gapless(last) ==
  LET upTo[i \in 0..last] == IF i = 0 THEN TRUE ELSE i \in seen /\ upTo[i - 1]
  IN upTo[last]
Inv == seen \subseteq 1..(Last + 2) /\ Gapless(Last)
Init == Inv
Next == \E k \in 1..(Last + 2) : seen' = seen \cup {k}
THEOREM Init /\ [][Next]_seen => []Inv
====
