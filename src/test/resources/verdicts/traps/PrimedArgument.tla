--------------------------- MODULE PrimedArgument ---------------------------
\* A parameter under a prime primes its argument, also where the call is only a test.
\* expect: proved
\* near miss: ELSE still + 1 ~> ELSE still - 1
\* near miss: moves = x ~> moves = 0
EXTENDS Integers
VARIABLES x, moves, still

Changes(e) == e' # e
Grows(e) == Changes(e) /\ e' > e

Init == x = 0 /\ moves = 0 /\ still = 0
Next ==
  /\ x' \in {x, x + 1}
  /\ moves' = IF Grows(2 * x) THEN moves + 1 ELSE moves
  /\ still' = IF Changes(x) THEN still ELSE still + 1
Spec == Init /\ [][Next]_<<x, moves, still>>

Inv == x \in Nat /\ still \in Nat /\ moves = x

THEOREM Spec => []Inv
=============================================================================
